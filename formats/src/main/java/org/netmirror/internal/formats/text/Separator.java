package org.netmirror.internal.formats.text;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;

/**
 * What stands between the fields of a row.
 *
 * @param plural the word for messages
 * @param keys null unless a row ends in a Python dict; then those whose values become its fields
 */
public record Separator(byte mark, String plural, boolean clocks, @Nullable List<String> keys) {
  public static final Separator TAB = of('\t', "tabs");
  public static final Separator COMMA = of(',', "commas");

  /** Any run of spaces and tabs. */
  public static final Separator SPACES = of(' ', "spaces");

  /** The same, but a clock time stays with the date before it. */
  static final Separator SPACES_WITH_CLOCKS = new Separator((byte) ' ', "spaces", true, null);

  /** Those that are guessed, in order of preference where several fit. */
  static final List<Separator> USUAL =
      List.of(TAB, of(';', "semicolons"), of('|', "bars"), COMMA, SPACES);

  /** Returns the separator that the value of --separator names. */
  static Separator named(String word) {
    String text =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> word;
        };
    if (!text.matches("[\\t \\p{Punct}&&[^\"]]")) {
      throw new Refusal(
          "%s cannot be used; give tab, space, or one punctuation mark other than a quote",
          Option.SEPARATOR.quoting(word));
    }
    char mark = text.charAt(0);
    return USUAL.stream()
        .filter(usual -> usual.mark == mark)
        .findFirst()
        .orElseGet(() -> of(mark, "'" + mark + "' signs"));
  }

  Separator withKeys(List<String> names) {
    return new Separator(mark, plural, false, names);
  }

  private static Separator of(char mark, String plural) {
    return new Separator((byte) mark, plural, false, null);
  }
}
