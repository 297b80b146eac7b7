package org.netmirror.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Numbers;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;

/** Puts findings into words. */
final class Wording {
  private Wording() {}

  static String finding(Findings findings) {
    Timeline times = findings.start().timeline();
    Localization localization = findings.localization();
    List<Changepoint> changes = localization.changepoints();
    StringJoiner text = new StringJoiner(" ");
    if (changes.isEmpty()) {
      text.add(
          findings.curve().filter(Curve::flat).isPresent()
              ? "The curve is flat: there is no change to localize."
              : "No change was found.");
    } else if (changes.size() == 1) {
      int index = changes.get(0).index();
      String slopes = slopes(localization.fit(), times);
      text.add(
          "The changepoint is at %s (snapshot %s of %s)%s."
              .formatted(time(times, index), index + 1, times.size(), slopes));
      List<String> set = Lists.transform(changes.get(0).confidenceSet(), times::label);
      if (set.size() == 1) {
        text.add("Its 95% confidence set holds only " + set.get(0) + ".");
      } else if (set.size() > 1) {
        text.add(
            "Its 95%% confidence set holds %s times from %s to %s."
                .formatted(set.size(), set.get(0), set.get(set.size() - 1)));
      }
    } else {
      List<String> labels = Lists.transform(changes, change -> times.label(change.index()));
      text.add(
          "There are " + changes.size() + " changepoints, at " + String.join(", ", labels) + ".");
    }
    if (!localization.events().isEmpty()) {
      List<String> labels = Lists.transform(localization.events(), times::label);
      text.add("Odd snapshots: " + String.join(", ", labels) + ".");
    }
    if (findings.test().isPresent()) {
      TestResult test = findings.test().get();
      String name = PluginType.of(findings.method().get(Kind.TEST)).name();
      String verdict =
          test.pValue() <= 0.05
              ? "evidence of a change"
              : "no evidence of a change at the 5% level";
      text.add(
          "The %s test gives p = %s: %s."
              .formatted(name, Numbers.rounded(test.pValue(), 2), verdict));
      test.caveats().forEach(caveat -> text.add("Caution: " + caveat + "."));
    }
    return text.toString();
  }

  /** Names a snapshot in a sentence, where a bare number would not read as a time. */
  static String time(Timeline times, int index) {
    return (times.dated() ? "" : "time ") + times.label(index);
  }

  static List<String> method(Findings findings) {
    List<String> lines = new ArrayList<>();
    for (Kind kind : findings.method().steps().keySet()) {
      StringJoiner chosen = new StringJoiner(", ", ", which chose ", "").setEmptyValue("");
      findings
          .choices(kind)
          .forEach((key, value) -> chosen.add(key + "=" + Numbers.rounded(value.doubleValue(), 6)));
      lines.add(kind.key() + " " + Specs.text(findings.method().get(kind)) + chosen);
    }
    return lines;
  }

  private static String slopes(Map<String, Double> fit, Timeline times) {
    Double left = fit.get("leftSlope");
    Double right = fit.get("rightSlope");
    if (left == null || right == null) {
      return "";
    }
    return ", where the slope of the curve goes from %s to %s%s"
        .formatted(
            Numbers.rounded(left, 3), Numbers.rounded(right, 3), times.dated() ? " a day" : "");
  }
}
