package org.netmirror.internal.report;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;
import org.netmirror.study.StudyResult;

/**
 * A table of text, for the terminal, HTML, Markdown and LaTeX.
 *
 * @param bold the row and column of each entry that stands out
 */
public record Table(List<String> header, List<List<String>> rows, Set<List<Integer>> bold) {
  /** Makes a table in which nothing stands out. */
  public Table(List<String> header, List<List<String>> rows) {
    this(header, rows, Set.of());
  }

  /** Lays out the summary of a study. */
  public static Table ofSummary(List<StudyResult.Row> summary) {
    List<String> header =
        Stream.concat(
                summary.get(0).cell().keySet().stream(),
                Stream.of("method", "metric", "mean", "95% interval", "replicates", "failures"))
            .toList();
    return new Table(
        header,
        summary.stream()
            .map(
                row ->
                    Stream.concat(
                            row.cell().values().stream(),
                            Stream.of(
                                row.method(),
                                row.metric(),
                                number(row.mean()),
                                interval(row.lower(), row.upper()),
                                Long.toString(row.replicates()),
                                Long.toString(row.failures())))
                        .toList())
            .toList());
  }

  static String number(double value) {
    return Double.isNaN(value) ? "-" : Numbers.rounded(value, 3);
  }

  /** Returns a p-value with its relation. The far tail is not known to many digits. */
  public static String pValue(double value) {
    return pValue(value, "< ", "= ");
  }

  static String pValue(double value, String below, String equal) {
    return value < 1e-4 ? below + "0.0001" : equal + Numbers.rounded(value, 1);
  }

  static String interval(double lower, double upper) {
    return Double.isNaN(lower) ? "-" : number(lower) + " to " + number(upper);
  }

  /** Returns the table in aligned columns. */
  public String text() {
    String format =
        IntStream.range(0, header.size())
            .mapToObj(
                k ->
                    "%-"
                        + Math.max(
                            1, lines().mapToInt(line -> line.get(k).length()).max().orElseThrow())
                        + "s")
            .collect(Collectors.joining("  "));
    return lines()
        .map(line -> String.format(format, line.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the table of some of the columns. */
  Table columns(List<Integer> kept) {
    return new Table(
        kept.stream().map(header::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
        bold.stream()
            .filter(place -> kept.contains(place.get(1)))
            .map(place -> List.of(place.get(0), kept.indexOf(place.get(1))))
            .collect(Collectors.toSet()));
  }

  String html() {
    return "<table>\n" + htmlContent();
  }

  /** Gives each column a width in digits. Where the page is narrower, they shrink alike. */
  String html(List<Integer> widths) {
    int total = widths.stream().mapToInt(Integer::intValue).sum();
    return "<table style=\"width: min(100%, "
        + total
        + "ch)\">\n"
        + widths.stream()
            .map(width -> "<col style=\"width: " + number(100.0 * width / total) + "%\">")
            .collect(Collectors.joining("", "<colgroup>", "</colgroup>\n"))
        + htmlContent();
  }

  private String htmlContent() {
    return "<thead>"
        + line(header, Escape::html, "<tr><th>", "</th><th>", "</th></tr>")
        + "</thead>\n<tbody>\n"
        + body(
            Escape::html,
            text -> "<strong>" + text + "</strong>",
            "<tr><td>",
            "</td><td>",
            "</td></tr>\n")
        + "</tbody></table>\n";
  }

  /** Returns the table in Markdown. */
  public String markdown() {
    return line(header, Escape::markdown, "| ", " | ", " |\n")
        + "|"
        + "---|".repeat(header.size())
        + "\n"
        + body(Escape::markdown, text -> "**" + text + "**", "| ", " | ", " |\n");
  }

  String latex() {
    return "\\begin{tabular}{"
        + "l".repeat(header.size())
        + "}\n\\hline\n"
        + line(header, Escape::latex, "", " & ", " \\\\\n\\hline\n")
        + body(Escape::latex, text -> "\\textbf{" + text + "}", "", " & ", " \\\\\n")
        + "\\hline\n\\end{tabular}\n";
  }

  private Stream<List<String>> lines() {
    return Stream.concat(Stream.of(header), rows.stream());
  }

  private String body(
      UnaryOperator<String> escape,
      UnaryOperator<String> stress,
      String start,
      String between,
      String end) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                IntStream.range(0, rows.get(i).size())
                    .mapToObj(
                        k -> {
                          String text = escape.apply(rows.get(i).get(k));
                          return bold.contains(List.of(i, k)) ? stress.apply(text) : text;
                        })
                    .collect(Collectors.joining(between, start, end)))
        .collect(Collectors.joining());
  }

  private static String line(
      List<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
    return cells.stream().map(escape).collect(Collectors.joining(between, start, end));
  }
}
