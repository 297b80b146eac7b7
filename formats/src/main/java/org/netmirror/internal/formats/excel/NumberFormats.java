package org.netmirror.internal.formats.excel;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.netmirror.internal.formats.xml.XmlFile;

/** Reads the styles, since a date or time is a number of days that only its format tells apart. */
final class NumberFormats {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]\\[]*+\\]|general");

  private NumberFormats() {}

  /** Returns what a number is in each style. */
  static List<Cell.Kind> read(XmlFile xml) throws XMLStreamException {
    Map<String, Cell.Kind> custom = new HashMap<>();
    List<String> ids = new ArrayList<>();
    while (xml.child(1)) {
      String list = xml.name();
      while (xml.child(2)) {
        if (list.equals("numFmts")) {
          custom.put(xml.attribute("numFmtId", ""), ofCode(xml.attribute("formatCode", "")));
        } else if (list.equals("cellXfs")) {
          ids.add(xml.attribute("numFmtId", "0"));
        }
      }
    }
    return ids.stream().map(id -> custom.computeIfAbsent(id, NumberFormats::builtIn)).toList();
  }

  private static Cell.Kind ofCode(String written) {
    String code = LITERALS.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
    if (code.contains("]")) {
      return Cell.Kind.ELAPSED;
    }
    if (code.contains("y") || code.contains("d") || code.contains("mmm")) {
      return Cell.Kind.DATE;
    }
    if (code.contains("h")) {
      return Cell.Kind.CLOCK;
    }
    // Minutes and seconds without an hour are no time of day; an m on its own is a month.
    return code.contains("s")
        ? Cell.Kind.ELAPSED
        : code.contains("m") ? Cell.Kind.DATE : Cell.Kind.NUMBER;
  }

  /** Those from 27 to 36 and from 50 on are East Asian and Thai. */
  private static Cell.Kind builtIn(String written) {
    int id = Objects.requireNonNullElse(Ints.tryParse(written), 0);
    return switch (id) {
      case 18, 19, 20, 21, 32, 33, 75, 76 -> Cell.Kind.CLOCK;
      case 45, 46, 47, 78, 79, 80 -> Cell.Kind.ELAPSED;
      default ->
          (id >= 14 && id <= 22)
                  || (id >= 27 && id <= 36)
                  || (id >= 50 && id <= 58)
                  || (id >= 71 && id <= 81)
              ? Cell.Kind.DATE
              : Cell.Kind.NUMBER;
    };
  }
}
