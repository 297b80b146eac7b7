package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts a table into blocks of columns that each fit the page, and that each repeat the first
 * column. Widths are in digits.
 */
record Blocks(Table table) {
  private static final int SCREEN = 116;
  private static final int PHONE = 42;
  private static final int PAPER = 72;

  /** On a screen, longer names and words are broken. */
  private static final int LONGEST_NAME = 28;

  private static final int LONGEST_WORD = 12;

  /** Returns the blocks for a screen and those for a phone; the style sheet shows one kind. */
  String html() {
    return html("roomy", SCREEN, this::onScreen) + html("tight", PHONE, this::onPhone);
  }

  String markdown() {
    return cut(SCREEN, this::onScreen).stream()
        .map(columns -> table.columns(columns).markdown())
        .collect(Collectors.joining("\n"));
  }

  String latex() {
    return cut(PAPER, k -> 2 + Math.max(table.header().get(k).length(), table.longestEntry(k)))
        .stream()
        .map(columns -> table.columns(columns).latex())
        .collect(Collectors.joining("\n\\medskip\n"));
  }

  private String html(String kind, int room, IntUnaryOperator width) {
    return cut(room, width).stream()
        .map(
            columns ->
                table.columns(columns).html(columns.stream().map(width::applyAsInt).toList()))
        .collect(Collectors.joining("", "<div class=\"blocks " + kind + "\">\n", "</div>\n"));
  }

  private int onScreen(int column) {
    return 1
        + Math.max(
            longestWord(table.header().get(column)),
            1 + Math.min(LONGEST_NAME, table.longestEntry(column)));
  }

  private int onPhone(int column) {
    return 1
        + table.rows().stream()
            .mapToInt(row -> 1 + longestWord(row.get(column)))
            .reduce(longestWord(table.header().get(column)), Math::max);
  }

  /** A line may break at a space, or after a hyphen that is not part of a number. */
  private static int longestWord(String text) {
    return Math.min(
        LONGEST_WORD,
        Arrays.stream(text.split(" |(?<=-)(?=\\D)")).mapToInt(String::length).max().orElse(0));
  }

  /**
   * Makes as few blocks as fit, and those as even as can be. On a phone the first is kept full, so
   * that a score stays beside its false alarms.
   */
  private List<List<Integer>> cut(int room, IntUnaryOperator width) {
    int[] widths = IntStream.range(0, table.header().size()).map(width).toArray();
    int fewest = fill(room, widths).size();
    int least = room;
    while (room > PHONE && least > 1 && fill(least - 1, widths).size() == fewest) {
      least--;
    }
    return fill(least, widths);
  }

  private static List<List<Integer>> fill(int room, int[] widths) {
    List<List<Integer>> blocks = new ArrayList<>();
    List<Integer> block = new ArrayList<>(List.of(0));
    int used = widths[0];
    for (int k = 1; k < widths.length; k++) {
      if (block.size() > 1 && used + widths[k] > room) {
        blocks.add(block);
        block = new ArrayList<>(List.of(0));
        used = widths[0];
      }
      block.add(k);
      used += widths[k];
    }
    blocks.add(block);
    return blocks;
  }
}
