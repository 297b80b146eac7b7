package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** What a workbook says about all of its sheets. */
final class Workbook {
  /** A worksheet, and the part that holds its cells. */
  record Sheet(String name, String part, boolean hidden) {}

  final Format.Input file;
  final Parts parts;
  final List<Sheet> sheets = new ArrayList<>();
  List<String> strings = List.of();
  List<Cell.Kind> styles = List.of();
  boolean from1904;

  /** Whether the writer asks for all formulas to be calculated when the file is opened. */
  boolean asksForCalculation;

  Workbook(Format.Input file, ZipFile zip) throws IOException {
    this.file = file;
    this.parts = new Parts(file, zip);
    parts.check();
    String main = parts.main();
    Map<String, Parts.Link> links = new HashMap<>();
    // Some writers leave out the links to these two, or link to parts that they never wrote.
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    String stringsPart = folder + "sharedStrings.xml";
    String stylesPart = folder + "styles.xml";
    for (Parts.Link link : parts.links(main)) {
      links.put(link.id(), link);
      stringsPart = link.kind().equals("sharedStrings") ? link.part() : stringsPart;
      stylesPart = link.kind().equals("styles") ? link.part() : stylesPart;
    }
    sheets.addAll(parts.load(main, xml -> readMain(xml, links)));
    if (parts.has(stringsPart)) {
      strings = parts.load(stringsPart, Workbook::readStrings);
    }
    if (parts.has(stylesPart)) {
      styles = parts.load(stylesPart, NumberFormats::read);
    }
  }

  private List<Sheet> readMain(XmlFile xml, Map<String, Parts.Link> links)
      throws XMLStreamException {
    List<Sheet> found = new ArrayList<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    while (xml.descendant(1)) {
      if (xml.depth() == 2 && xml.name().equals("workbookPr")) {
        from1904 = isSet(xml, "date1904");
      } else if (xml.name().equals("calcPr")) {
        asksForCalculation = isSet(xml, "fullCalcOnLoad");
      } else if (xml.depth() == 3 && xml.name().equals("sheet")) {
        String name = CellText.unescaped(xml.attribute("name"));
        boolean hidden = !xml.attribute("state", "visible").equals("visible");
        String id = xml.attribute("id", "");
        // Excel lists an old macro module as a hidden sheet without a part.
        if (id.isEmpty() && hidden) {
          continue;
        }
        Parts.Link link = links.get(id);
        if (link == null || !taken.add(link.part())) {
          throw xml.error(
              "the workbook is damaged: the sheet %s has no part of its own", Spelling.quote(name));
        }
        if (link.kind().equals("worksheet")) {
          found.add(new Sheet(name, link.part(), hidden));
        }
        if (found.size() > NetworkSeries.MAX_SNAPSHOTS) {
          throw xml.error(
              "it has more sheets than the limit of %s",
              Numbers.grouped(NetworkSeries.MAX_SNAPSHOTS));
        }
      }
    }
    return found;
  }

  private static boolean isSet(XmlFile xml, String attribute) {
    return xml.attribute(attribute, "").matches("(?i)1|true");
  }

  private static List<String> readStrings(XmlFile xml) throws XMLStreamException {
    List<String> strings = new ArrayList<>();
    while (xml.child(1)) {
      if (xml.name().equals("si")) {
        strings.add(CellText.joinedRuns(xml));
      }
    }
    return strings;
  }
}
