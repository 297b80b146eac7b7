package org.netmirror.analysis;

import java.util.List;
import java.util.function.DoubleFunction;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Observation;

/** Puts what a view observed into an analyst's words. */
final class Sentences {
  private static final int NAMED = 3;
  private static final int MOST_DIGITS = 8;

  private Sentences() {}

  /** Returns a clause for each observation of a finding, and at least one. */
  static List<String> of(List<Observation> observations, List<String> views, NetworkSeries series) {
    return observations.isEmpty()
        ? List.of(
            views.isEmpty()
                ? "the method does not say what changed"
                : "it shows in the view " + String.join(", ", views))
        : observations.stream().map(each -> of(each, series)).toList();
  }

  static String of(Observation seen, NetworkSeries series) {
    String subject = seen.subject();
    return switch (seen.form()) {
      case AMOUNT ->
          subject
              + " "
              + growth(seen.before(), seen.after())
              + fromTo(seen, 1, Sentences::amount, "")
              + " a snapshot";
      case SHARE ->
          (seen.vertices().isEmpty() ? "" : "the share of " + group(seen, series) + " in ")
              + subject
              + " went "
              + fromTo(seen, 100, Sentences::percentage, "%");
      case PACE -> subject + " was " + pace(seen.before()) + ", and is then " + pace(seen.after());
      case VERTICES -> {
        String many = Numbers.count(seen.vertices().size(), "vertex");
        yield seen.vertices().size() > NAMED
            ? many + " " + subject + ", most of all " + names(seen, series)
            : names(seen, series) + " " + subject;
      }
      case REMARK -> subject;
    };
  }

  /** Adds digits where the usual ones would hide the difference. */
  private static String fromTo(
      Observation seen, double factor, DoubleFunction<String> usual, String unit) {
    String before = usual.apply(factor * seen.before());
    String after = usual.apply(factor * seen.after());
    for (int digits = 3; before.equals(after) && digits <= MOST_DIGITS; digits++) {
      before = Numbers.rounded(factor * seen.before(), digits);
      after = Numbers.rounded(factor * seen.after(), digits);
    }
    return "from " + before + unit + " to " + after + unit;
  }

  private static String group(Observation seen, NetworkSeries series) {
    return seen.vertices().size() > NAMED
        ? Numbers.count(seen.vertices().size(), "vertex") + ", led by " + names(seen, series) + ","
        : names(seen, series);
  }

  private static String growth(double before, double after) {
    double factor = after / before;
    if (!(before > 0 && after >= 0)) {
      return after > before ? "rose " : "fell ";
    }
    return factor >= 3
        ? "rose " + Numbers.rounded(factor, 2) + "-fold, "
        : (factor > 1 ? "rose by " : "fell by ") + percent(Math.abs(factor - 1)) + ", ";
  }

  private static String pace(double slope) {
    return (slope < 0 ? "falling by " : "growing by ") + amount(Math.abs(slope)) + " a snapshot";
  }

  private static String names(Observation seen, NetworkSeries series) {
    List<String> names = seen.vertices().stream().limit(NAMED).map(series::name).toList();
    int last = names.size() - 1;
    // A bare number would read as a count.
    boolean numbered = names.stream().allMatch(name -> name.matches("\\d+"));
    if (last < 1) {
      return (numbered ? "vertex " : "") + String.join("", names);
    }
    String first = String.join(", ", names.subList(0, last));
    return (numbered ? "vertices " : "") + first + " and " + names.get(last);
  }

  private static String percent(double share) {
    return percentage(100 * share) + "%";
  }

  private static String percentage(double value) {
    return value < 10 ? Numbers.rounded(value, 2) : Long.toString(Math.round(value));
  }

  private static String amount(double value) {
    return value >= 100 && value < 1e15
        ? Numbers.grouped(Math.round(value))
        : Numbers.rounded(value, 2);
  }
}
