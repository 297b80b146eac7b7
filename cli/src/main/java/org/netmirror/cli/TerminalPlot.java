package org.netmirror.cli;

import java.util.Arrays;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;

/** A curve with its fit and changepoints, in plain characters. */
final class TerminalPlot {
  private static final int ROWS = 12;
  private static final int COLUMNS = 64;

  private final Curve curve;
  private final Localization localization;
  private final Timeline times;
  private final double low;
  private final double range;
  private final char[][] cells = new char[ROWS][COLUMNS];

  TerminalPlot(Curve curve, Localization localization) {
    this.curve = curve;
    this.localization = localization;
    this.times = curve.timeline();
    this.low = Arrays.stream(curve.values()).min().orElseThrow();
    this.range = curve.range();
  }

  String draw() {
    for (char[] row : cells) {
      Arrays.fill(row, ' ');
      localization.changepoints().forEach(change -> row[column(change.index())] = '|');
    }
    localization.fitted().ifPresent(this::drawFit);
    for (int t = 0; t < curve.size(); t++) {
      put(column(t), curve.value(t), 'o');
    }

    StringBuilder text = new StringBuilder();
    for (int row = ROWS - 1; row >= 0; row--) {
      String label =
          row == 0
              ? Numbers.rounded(low, 3)
              : row == ROWS - 1 ? Numbers.rounded(low + range, 3) : "";
      text.append(String.format("%10s :%s", label, new String(cells[row])).stripTrailing())
          .append('\n');
    }
    String first = times.label(0);
    String last = times.label(times.size() - 1);
    String margin = " ".repeat(11);
    return text
        + margin
        + "+"
        + "-".repeat(COLUMNS)
        + "\n"
        + margin
        + " "
        + first
        + " ".repeat(Math.max(1, COLUMNS - first.length() - last.length()))
        + last
        + "\n"
        + margin
        + " o curve   . fit   | changepoint\n";
  }

  private void drawFit(Curve fitted) {
    for (int t = 1; t < fitted.size(); t++) {
      int from = column(t - 1);
      int to = column(t);
      for (int column = from; column < to; column++) {
        put(
            column,
            fitted.value(t - 1)
                + (fitted.value(t) - fitted.value(t - 1)) * (column - from) / (to - from),
            '.');
      }
    }
  }

  private int column(int index) {
    return (int)
        Math.round(
            (COLUMNS - 1)
                * (times.value(index) - times.value(0))
                / (times.value(times.size() - 1) - times.value(0)));
  }

  private void put(int column, double value, char mark) {
    long row = Math.round((ROWS - 1) * (value - low) / range);
    if (row >= 0 && row < ROWS) {
      cells[(int) row][column] = mark;
    }
  }
}
