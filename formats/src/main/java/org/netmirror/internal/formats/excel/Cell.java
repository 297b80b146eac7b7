package org.netmirror.internal.formats.excel;

/**
 * A cell that is not empty.
 *
 * @param column counts from 0
 * @param days the value of a clock time or an elapsed time
 */
record Cell(int column, Kind kind, String text, double days, boolean formula) {
  /** What a cell holds. */
  enum Kind {
    TEXT,
    NUMBER,
    DATE,
    /** A time of day, unless its column passes 24 hours. */
    CLOCK,
    ELAPSED,
    /** An error such as #N/A, or a formula without a saved value. */
    LACKING
  }

  /** Tells whether this is a formula with the value that writers save when they calculate none. */
  boolean isZeroFormula() {
    return formula && days == 0 && (text.equals("0") || kind == Kind.CLOCK || kind == Kind.ELAPSED);
  }

  /** Returns the letters of a column. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
