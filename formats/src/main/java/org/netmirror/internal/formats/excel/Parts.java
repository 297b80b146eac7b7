package org.netmirror.internal.formats.excel;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** The XML files inside a workbook's archive, and the links between them. */
final class Parts {
  /** A short shared string takes about four times its XML; half of the heap is left free. */
  private static final int HEAP_PER_BYTE = 8;

  private static final String USUAL_MAIN = "xl/workbook.xml";

  /** A relationship. Its kind is the last word of its type, which strict Open XML shares. */
  record Link(String id, String kind, String part) {}

  private final Format.Input file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private double keptBytes;

  Parts(Format.Input file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
    zip.stream()
        .forEach(
            entry -> entries.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry));
  }

  /** Tells whether the archive is a workbook, and not another office document or a plain zip. */
  boolean isWorkbook() throws IOException {
    return entries.containsKey(USUAL_MAIN)
        || (entries.containsKey(main()) && stream(main(), XmlFile::name).equals("workbook"));
  }

  /** Returns the name of the part that lists the sheets. */
  String main() throws IOException {
    return links("").stream()
        .filter(link -> link.kind.equals("officeDocument"))
        .map(Link::part)
        .findFirst()
        .orElse(USUAL_MAIN);
  }

  /** Checks the declared sizes, and then that every part has its checksum. */
  void check() throws IOException {
    if (entries.values().stream().mapToDouble(ZipEntry::getSize).sum() > (double) file.limit()) {
      throw tooLarge(file);
    }
    for (ZipEntry entry : entries.values()) {
      try (CheckedInputStream in = new CheckedInputStream(new Part(entry).open(), new CRC32())) {
        ByteStreams.exhaust(in);
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw file.error("its part " + entry.getName() + " is damaged; save or fetch it again");
        }
      }
    }
  }

  static BadInputException tooLarge(Format.Input file) {
    return Limits.grownPast(file.name(), file.limit(), "save it as CSV");
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns the links of a part, or for the empty name those of the archive. */
  List<Link> links(String part) throws IOException {
    int name = part.lastIndexOf('/') + 1;
    String list = part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    if (!has(list)) {
      return List.of();
    }
    return load(
        list,
        xml -> {
          List<Link> links = new ArrayList<>();
          while (xml.child(1)) {
            String type = xml.attribute("Type", "");
            links.add(
                new Link(
                    xml.attribute("Id", ""),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolve(part.substring(0, name), xml.attribute("Target", ""))));
          }
          return links;
        });
  }

  private String resolve(String folder, String target) {
    String path = target.replace('\\', '/');
    try {
      URI written =
          new URI(null, null, path.startsWith("/") ? path : "/" + folder + path, null).normalize();
      String part = written.getPath().replaceFirst("^/", "");
      // Writers differ on whether the archive's names have %20 or a space.
      return has(part)
          ? part
          : URI.create(written.getRawPath().replace("%25", "%")).getPath().replaceFirst("^/", "");
    } catch (URISyntaxException | IllegalArgumentException e) {
      return target;
    }
  }

  /** Reads a part whose content stays in memory. */
  <T> T load(String part, XmlFile.Parser<T> parser) throws IOException {
    keptBytes += (double) entry(part).getSize();
    if (keptBytes * HEAP_PER_BYTE > (double) Runtime.getRuntime().maxMemory()) {
      throw file.error(
          "its texts and styles are too large for Java's memory limit; save it as CSV, or give"
              + " more, as in JAVA_OPTS=-Xmx8g");
    }
    return stream(part, parser);
  }

  /** Reads a part of any size. */
  <T> T stream(String part, XmlFile.Parser<T> parser) throws IOException {
    return XmlFile.parse(new Part(entry(part)), "XML", parser);
  }

  private ZipEntry entry(String part) {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      throw file.error("the workbook is damaged: it lacks its part " + Spelling.quote(part));
    }
    return entry;
  }

  /** An entry, cut off at its declared size so that the limits hold if that is false. */
  private final class Part implements Format.Input {
    private final ZipEntry entry;

    Part(ZipEntry entry) {
      this.entry = entry;
    }

    @Override
    public String name() {
      return String.join("/", file.name(), entry.getName());
    }

    @Override
    public String head() throws IOException {
      try (InputStream in = open()) {
        return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
      }
    }

    @Override
    public InputStream open() throws IOException {
      return ByteStreams.limit(
          zip.getInputStream(entry), Math.max(0, Math.min(entry.getSize(), file.limit())));
    }

    @Override
    public BadInputException error(String problem) {
      return new Refusal(new Place(name()), "%s", problem);
    }
  }
}
