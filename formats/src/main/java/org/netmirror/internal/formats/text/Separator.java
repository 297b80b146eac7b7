package org.netmirror.internal.formats.text;

/** What stands between the fields of a row, in order of preference where several fit. */
public enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  BAR('|', "bars"),
  COMMA(',', "commas"),
  /** Any run of spaces and tabs. */
  SPACES(' ', "spaces"),
  /** The same, but a clock time stays with the date before it. */
  SPACES_WITH_CLOCKS(' ', "spaces");

  final byte mark;
  private final String plural;

  Separator(char mark, String plural) {
    this.mark = (byte) mark;
    this.plural = plural;
  }

  /** Returns the word for messages. */
  public String plural() {
    return plural;
  }
}
