package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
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

  /** Starts a table whose rows are to be {@linkplain #add added}. */
  public static Table headed(Object... header) {
    return new Table(cells(header), new ArrayList<>());
  }

  /**
   * Adds a row. A collection stands for its items; a double is rounded, and JSON gives its text.
   */
  public void add(Object... row) {
    rows.add(cells(row));
  }

  private static List<String> cells(Object... row) {
    List<String> cells = new ArrayList<>();
    for (Object cell : row) {
      if (cell instanceof Collection<?> items) {
        cells.addAll(cells(items.toArray()));
      } else if (cell instanceof JsonNode saved) {
        cells.add(saved.asText());
      } else {
        cells.add(cell instanceof Double value ? number(value) : cell.toString());
      }
    }
    return cells;
  }

  /** Lays out the summary of a study. */
  public static Table ofSummary(List<StudyResult.Row> summary) {
    Set<String> keys = summary.get(0).cell().keySet();
    Table table =
        headed(keys, "method", "metric", "mean", "95% interval", "replicates", "failures");
    for (StudyResult.Row row : summary) {
      table.add(
          row.cell().values(),
          row.method(),
          row.metric(),
          row.mean(),
          interval(row.lower(), row.upper()),
          row.replicates(),
          row.failures());
    }
    return table;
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
    StringJoiner format = new StringJoiner("  ");
    for (int k = 0; k < header.size(); k++) {
      format.add("%-" + Math.max(1, Math.max(header.get(k).length(), longestEntry(k))) + "s");
    }
    return Stream.concat(Stream.of(header), rows.stream())
        .map(line -> String.format(format.toString(), line.toArray()).stripTrailing() + "\n")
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

  Table withoutEmptyColumns() {
    return columns(
        IntStream.range(0, header.size()).filter(k -> longestEntry(k) > 0).boxed().toList());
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

  int longestEntry(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  private String body(
      UnaryOperator<String> escape,
      UnaryOperator<String> stress,
      String start,
      String between,
      String end) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      StringJoiner line = new StringJoiner(between, start, end);
      for (int k = 0; k < rows.get(i).size(); k++) {
        String text = escape.apply(rows.get(i).get(k));
        line.add(bold.contains(List.of(i, k)) ? stress.apply(text) : text);
      }
      body.append(line);
    }
    return body.toString();
  }

  private static String line(
      List<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
    return cells.stream().map(escape).collect(Collectors.joining(between, start, end));
  }
}
