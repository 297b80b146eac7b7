package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * One --where: a row must have one of some values in a column.
 *
 * @param column a header, or a number from 1
 */
public record RowCondition(String column, List<String> values) {
  private static final Pattern VALUE =
      Pattern.compile("\\G(?:\\s*\"((?:[^\"]++|\"\")*+)\"\\s*|([^,]*)),");

  /** Reads {@code COLUMN=A,B}, where a value with a comma stands in double quotes. */
  public static RowCondition parse(String written) {
    int equals = written.indexOf('=');
    if (equals < 0 || written.substring(0, equals).isBlank()) {
      throw new Refusal(
          "%s takes COLUMN=A,B, such as kind=mail, not %s", Option.WHERE, Spelling.quote(written));
    }
    List<String> values = new ArrayList<>();
    Matcher value = VALUE.matcher(written.substring(equals + 1) + ",");
    while (value.find()) {
      values.add(
          (value.group(1) != null ? value.group(1).replace("\"\"", "\"") : value.group(2)).strip());
    }
    return new RowCondition(written.substring(0, equals).strip(), List.copyOf(values));
  }
}
