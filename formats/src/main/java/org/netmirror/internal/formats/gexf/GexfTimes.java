package org.netmirror.internal.formats.gexf;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.nodes.Spell;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.words.Spelling;

/** The ways in which GEXF writes the times of an element. */
final class GexfTimes {
  private static final Pattern INTERVAL = Pattern.compile("([\\[(])([^,]*),([^,]*)([\\])])");
  private static final int MOST = 100_000;

  private final XmlFile xml;
  private final String zone;
  private boolean stamped;

  /** Starts at the element {@code graph}, which may give a zone. */
  GexfTimes(XmlFile xml) {
    this.xml = xml;
    this.zone = xml.attribute("timezone", "");
    this.stamped = xml.attribute("timerepresentation", "").equals("timestamp");
  }

  /** Tells whether the graph declares timestamps, or has used one. */
  boolean stamped() {
    return stamped;
  }

  /** Returns the spells that the attributes of the current element give. */
  List<Spell> spells() {
    List<Spell> spells = new ArrayList<>();
    String startOpen = xml.attribute("startopen", "");
    String endOpen = xml.attribute("endopen", "");
    String start = xml.attribute("start", startOpen);
    String end = xml.attribute("end", endOpen);
    if (!start.isEmpty() || !end.isEmpty()) {
      spells.add(spell(start, isOpen(startOpen, start), end, isOpen(endOpen, end)));
    }
    String stamps = xml.attribute("timestamp", "") + "," + xml.attribute("timestamps", "");
    for (String time : items(stamps, "<>[] ", ',')) {
      stamped = true;
      spells.add(spell(time, false, time, false));
    }
    for (String interval : items(xml.attribute("intervals", ""), "<> ", ';')) {
      Matcher parts = INTERVAL.matcher(interval);
      if (!parts.matches()) {
        throw xml.error("%s is not an interval such as [1, 3]", Spelling.quote(interval));
      }
      boolean opens = parts.group(1).equals("(");
      spells.add(spell(parts.group(2), opens, parts.group(3), parts.group(4).equals(")")));
    }
    return spells;
  }

  /** Refuses more spells for one element than any real file has. */
  void bound(int count) {
    if (count > MOST) {
      throw xml.error("a node or edge has more than the limit of %s times", Numbers.grouped(MOST));
    }
  }

  /** The schema puts the bound itself in 'endopen'; some writers put a flag beside 'end'. */
  private static boolean isOpen(String open, String bound) {
    return open.equals("true") || (!open.isEmpty() && open.equals(bound));
  }

  private List<String> items(String list, String brackets, char separator) {
    List<String> items =
        Splitter.on(separator)
            .trimResults(CharMatcher.anyOf(brackets))
            .omitEmptyStrings()
            .limit(MOST + 1)
            .splitToList(list);
    bound(items.size());
    return items.equals(List.of("empty")) ? List.of() : items;
  }

  private Spell spell(String start, boolean startOpen, String end, boolean endOpen) {
    String from = time(start.strip());
    String to = time(end.strip());
    if (Spell.closed(from, to).isEmpty()) {
      throw xml.error("the spell from %s to %s ends before it starts", from, to);
    }
    return new Spell(from, startOpen && !from.isEmpty(), to, endOpen && !to.isEmpty());
  }

  private String time(String text) {
    if (text.isEmpty() || text.matches("(?i)[-+]?inf(inity)?")) {
      return "";
    }
    if (text.length() > 40 || Double.isNaN(Spell.position(text))) {
      throw xml.error(
          "the time %s is neither a number nor a date such as 2024-03-01", Spelling.quote(text));
    }
    if (!zone.isEmpty() && text.matches(".{10}T[\\d:.]+")) {
      try {
        return LocalDateTime.parse(text).atZone(ZoneId.of(zone)).toInstant().toString();
      } catch (DateTimeException e) {
        throw xml.error(
            "the timezone %s is unknown; use one such as Europe/Paris", Spelling.quote(zone));
      }
    }
    return text.matches("-?\\d+\\.0+") ? text.substring(0, text.indexOf('.')) : text;
  }
}
