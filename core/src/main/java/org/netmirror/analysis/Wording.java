package org.netmirror.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Numbers;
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
      Changepoint change = changes.get(0);
      text.add(
          "The changepoint is at "
              + (times.dated() ? "" : "time ")
              + times.label(change.index())
              + " (snapshot "
              + (change.index() + 1)
              + " of "
              + times.size()
              + ")"
              + slopes(localization.fit(), times)
              + ".");
      List<Integer> set = change.confidenceSet();
      if (!set.isEmpty()) {
        text.add(
            "Its 95% confidence set "
                + (set.size() == 1
                    ? "holds only " + times.label(set.get(0))
                    : "holds "
                        + set.size()
                        + " times from "
                        + times.label(set.get(0))
                        + " to "
                        + times.label(set.get(set.size() - 1)))
                + ".");
      }
    } else {
      text.add(
          "There are "
              + changes.size()
              + " changepoints, at "
              + changes.stream()
                  .map(change -> times.label(change.index()))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (!localization.events().isEmpty()) {
      text.add(
          "Odd snapshots: "
              + localization.events().stream().map(times::label).collect(Collectors.joining(", "))
              + ".");
    }
    findings
        .test()
        .ifPresent(
            test -> {
              text.add(
                  "The "
                      + PluginType.of(findings.method().get(Kind.TEST)).name()
                      + " test gives p = "
                      + Numbers.rounded(test.pValue(), 2)
                      + (test.pValue() <= 0.05
                          ? ": evidence of a change."
                          : ": no evidence of a change at the 5% level."));
              test.caveats().forEach(caveat -> text.add("Caution: " + caveat + "."));
            });
    return text.toString();
  }

  static List<String> method(Findings findings) {
    List<String> lines = new ArrayList<>();
    findings
        .method()
        .steps()
        .forEach(
            (kind, plugin) -> {
              Map<String, Number> choices =
                  findings.pipeline().step(findings.method(), kind).context().choices();
              lines.add(
                  kind.key()
                      + " "
                      + Specs.text(plugin)
                      + (choices.isEmpty()
                          ? ""
                          : choices.entrySet().stream()
                              .map(
                                  choice ->
                                      choice.getKey()
                                          + "="
                                          + Numbers.rounded(choice.getValue().doubleValue(), 6))
                              .collect(Collectors.joining(", ", ", which chose ", ""))));
            });
    return lines;
  }

  private static String slopes(Map<String, Double> fit, Timeline times) {
    Double left = fit.get("leftSlope");
    Double right = fit.get("rightSlope");
    return left == null || right == null
        ? ""
        : ", where the slope of the curve goes from "
            + Numbers.rounded(left, 3)
            + " to "
            + Numbers.rounded(right, 3)
            + (times.dated() ? " a day" : "");
  }
}
