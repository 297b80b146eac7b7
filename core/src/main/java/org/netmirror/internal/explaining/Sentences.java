package org.netmirror.internal.explaining;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.netmirror.data.ChangeSize;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Observation;
import org.netmirror.internal.words.Spelling;

/** Puts what was observed into an analyst's words. */
public final class Sentences {
  private static final int NAMED = 3;
  private static final int MOST_DIGITS = 8;

  /** An episode gives its volumes if they differ by this factor. */
  private static final double NOTABLE = 1.1;

  private static final double LEAST_WAY_BACK = 0.1;

  private Sentences() {}

  static String of(Clause clause, NetworkSeries series) {
    Observation seen = clause.seen();
    String subject = Spelling.inert(seen.subject());
    return switch (seen.form()) {
      case AMOUNT ->
          subject
              + whose(clause, series)
              + " "
              + growth(seen.before(), seen.after())
              + fromTo(seen, 1, Sentences::amount, "")
              + " a snapshot"
              + (seen.trend().isPresent()
                  ? ", where the trend before would have led to "
                      + amount(seen.trend().getAsDouble())
                  : "");
      case SHARE ->
          (seen.vertices().isEmpty()
                  ? ""
                  : "the share of " + several(seen.vertices(), series) + " in ")
              + subject
              + (seen.after() > seen.before() ? " rose " : " fell ")
              + fromTo(seen, 100, Sentences::percentage, "%");
      case PACE -> subject + " was " + pace(seen.before()) + ", and is then " + pace(seen.after());
      case VERTICES -> {
        String many = Numbers.count(seen.vertices().size(), "vertex");
        yield seen.vertices().size() > NAMED
            ? many + " " + subject + ", most of all " + names(seen.vertices(), series)
            : names(seen.vertices(), series) + " " + subject;
      }
      case REMARK -> subject;
    };
  }

  /** Takes also the size within the traffic of so many vertices, if only those changed. */
  static String size(ChangeSize all, Optional<ChangeSize> own, int vertices, NetworkSeries series) {
    String whose = (vertices == 1 ? "this vertex's " : "these vertices' ") + traffic(series);
    return own.map(size -> moved(size, whose) + ", and ").orElse("")
        + moved(all, (own.isPresent() ? "all the " : "the ") + traffic(series));
  }

  private static String moved(ChangeSize size, String what) {
    return percent(size.moved())
        + " of "
        + what
        + " moved"
        + (Double.isNaN(size.usual()) ? "" : ", where " + percent(size.usual()) + " is usual");
  }

  static String comeback(Comeback back) {
    double way = back.cameBack();
    String ties =
        "%s: %s of the %s%s had moved, and %s still differs, where %s is usual"
            .formatted(
                way == 1
                    ? "the ties differ about as much as usual"
                    : way < LEAST_WAY_BACK
                        ? "the ties hardly came back"
                        : "the ties came " + percent(way) + " of the way back",
                percent(back.away()),
                traffic(back.series()),
                back.vertices().isEmpty() ? "" : " of " + several(back.vertices(), back.series()),
                percent(back.left()),
                percent(back.usual()));
    double[] volumes = back.volumes();
    if (Doubles.max(volumes) <= NOTABLE * Doubles.min(volumes)) {
      return ties;
    }
    double share = back.volumeBack();
    return "the volume went from %s to %s, and then to %s a snapshot%s; %s"
        .formatted(
            amount(volumes[0]),
            amount(volumes[1]),
            amount(volumes[2]),
            share > 0 && share < 1 ? ", which is " + percent(share) + " of the way back" : "",
            ties);
  }

  /**
   * Takes the share of a regime's volume that joins different groups, and the pairs that have most
   * of it.
   */
  static String mixing(double share, List<List<String>> pairs, NetworkSeries series) {
    return percent(share)
        + " of the "
        + traffic(series)
        + " is between "
        + Spelling.inert(plural(series.groups().orElseThrow().kind()))
        + (pairs.isEmpty()
            ? ""
            : ", most of all "
                + listed(
                    pairs.stream()
                        .map(
                            pair ->
                                Spelling.inert(
                                    pair.get(0)
                                        + (series.directed() ? " to " : " with ")
                                        + pair.get(1)))
                        .toList()));
  }

  /** Says which snapshots are compared, given the way to write the time of each. */
  public static String compared(
      List<Integer> before, List<Integer> after, IntFunction<String> time) {
    return stretch(before, time) + " with " + stretch(after, time);
  }

  private static String stretch(List<Integer> side, IntFunction<String> time) {
    return side.size() == 1
        ? time.apply(side.get(0))
        : "%s from %s to %s"
            .formatted(
                Numbers.count(side.size(), "snapshot"),
                time.apply(side.get(0)),
                time.apply(side.get(side.size() - 1)));
  }

  /** Returns the plural of a column's name if that is a plain word, and else "groups". */
  static String plural(String column) {
    String word = column.strip().toLowerCase(Locale.ROOT);
    if (!word.matches("[a-z]{3,}")) {
      return "groups";
    }
    return word.matches(".*(ss|us|x|z|ch|sh)")
        ? word + "es"
        : word.matches(".*[^aeiou]y")
            ? word.substring(0, word.length() - 1) + "ies"
            : word.endsWith("s") ? word : word + "s";
  }

  /** Signed weights, such as correlations, are no traffic. */
  private static String traffic(NetworkSeries series) {
    return series.graph(0).nonNegative() ? "traffic" : "weight";
  }

  private static String whose(Clause clause, NetworkSeries series) {
    List<Integer> vertices = clause.seen().vertices();
    List<String> ends =
        clause.groups().isEmpty()
            ? vertices.stream().map(vertex -> names(List.of(vertex), series)).toList()
            : clause.groups().stream()
                .map(name -> (isNumber(name) ? "group " : "") + Spelling.inert(name))
                .toList();
    return switch (ends.size()) {
      case 1 -> (clause.groups().isEmpty() ? " of " : " within ") + ends.get(0);
      case 2 ->
          (series.directed() ? " from %s to %s" : " between %s and %s")
              .formatted(ends.get(0), ends.get(1));
      default -> "";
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

  private static String several(List<Integer> vertices, NetworkSeries series) {
    return vertices.size() > NAMED
        ? Numbers.count(vertices.size(), "vertex") + ", led by " + names(vertices, series) + ","
        : names(vertices, series);
  }

  private static String growth(double before, double after) {
    double factor = after / before;
    if (Math.abs(factor - 1) < 0.01) {
      return "went ";
    }
    if (!(before > 0 && after > 0)) {
      return after > before ? "rose " : "fell ";
    }
    return factor >= 3
        ? "rose "
            + (factor < 10 ? Numbers.rounded(factor, 2) : Numbers.grouped(Math.round(factor)))
            + "-fold, "
        : (factor > 1 ? "rose by " : "fell by ") + percent(Math.abs(factor - 1)) + ", ";
  }

  private static String pace(double slope) {
    return slope == 0
        ? "steady"
        : (slope < 0 ? "falling by " : "growing by ") + amount(Math.abs(slope)) + " a snapshot";
  }

  private static String names(List<Integer> vertices, NetworkSeries series) {
    List<Integer> first = vertices.stream().limit(NAMED).toList();
    // A bare number would read as a count.
    boolean numbered = first.stream().map(series::label).allMatch(Sentences::isNumber);
    return (numbered ? first.size() == 1 ? "vertex " : "vertices " : "")
        + listed(
            first.stream()
                .map(
                    vertex ->
                        Spelling.inert(
                            series.label(vertex)
                                + series
                                    .groups()
                                    .map(groups -> " (" + groups.nameOf(vertex) + ")")
                                    .orElse("")))
                .toList());
  }

  private static boolean isNumber(String name) {
    return name.matches("\\d+");
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns a share as a percentage of about two digits. */
  public static String percent(double share) {
    return percentage(100 * share) + "%";
  }

  /** Only all is 100%. */
  private static String percentage(double value) {
    if (value >= 99.5 && value < 100 - 1e-9) {
      return Numbers.exact(Math.floor(10 * value) / 10);
    }
    return value < 10 ? Numbers.rounded(value, 2) : Long.toString(Math.round(value));
  }

  private static String amount(double value) {
    return Math.abs(value) >= 100 && Math.abs(value) < 1e15
        ? Numbers.grouped(Math.round(value))
        : Numbers.rounded(value, 2);
  }
}
