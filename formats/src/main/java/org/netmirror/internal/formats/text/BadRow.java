package org.netmirror.internal.formats.text;

import org.netmirror.data.BadInputException;

/**
 * The cause of an error that one row alone is to blame for, so that the rest can be read without
 * it. A limit that is reached, or a doubt about a whole column, is no such error.
 */
public final class BadRow extends Exception {
  private static final long serialVersionUID = 1L;

  private BadRow() {
    super("a row cannot be read", null, false, false);
  }

  /** Returns such an error about the present row. */
  public static BadInputException of(Rows rows, String problem) {
    return of(rows.error(problem));
  }

  static BadInputException of(BadInputException error) {
    error.initCause(new BadRow());
    return error;
  }

  /** Tells whether an error is of this kind. */
  public static boolean caused(BadInputException error) {
    return error.getCause() instanceof BadRow;
  }
}
