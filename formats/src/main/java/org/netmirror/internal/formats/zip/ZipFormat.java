package org.netmirror.internal.formats.zip;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.Partitions;
import org.netmirror.internal.formats.excel.ExcelFormat;
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.PluginInfo;

/**
 * A zip archive, read like a folder. Workbooks and NumPy's archives are zips too, but formats of
 * their own.
 */
@PluginInfo(name = "zip", summary = "A zip archive of one file, or of a file for each snapshot.")
public record ZipFormat() implements BuiltInFormat {
  private static final Pattern HIDDEN =
      Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|Thumbs\\.db)");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)(.*/)?((read[-_"
              + " ]?me|licen[cs]e|meta\\.)[^/]*|[^/]*\\.(md|pdf|html?|docx?|png|jpe?g))");
  private static final int LISTED = 20;

  @Override
  public boolean matches(InputFile file) throws IOException {
    if (!file.head().matches("(?s)PK(\u0003\u0004|\u0005\u0006).*")) {
      return false;
    }
    try (ZipFile zip = open(file)) {
      return !ExcelFormat.isWorkbook(file, zip)
          && (file.name().toLowerCase(Locale.ROOT).endsWith(".zip")
              || zip.size() == 0
              || !zip.stream().allMatch(entry -> entry.getName().endsWith(".npy")));
    }
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    try (ZipFile zip = open(file)) {
      if (zip.getEntry("mimetype") != null || zip.getEntry("[Content_Types].xml") != null) {
        throw file.error(
            "this is an office document, but no .xlsx workbook; save the table as .xlsx or CSV");
      }
      List<ZipEntry> chosen = choose(file, entries(zip), intake.reading());
      ReadContext.declaredSnapshots(file, chosen.size());
      // The declared sizes refuse a bomb at once; the bytes are counted too, as those may lie.
      long room = file.limit();
      if (chosen.stream().mapToDouble(ZipEntry::getSize).sum() > room) {
        throw tooLarge(file);
      }
      for (ZipEntry entry : chosen) {
        InputFile unpacked = intake.temporary(String.join("/", file.name(), entry.getName()));
        try (InputStream in = zip.getInputStream(entry);
            OutputStream out = Files.newOutputStream(unpacked.path())) {
          room -= ByteStreams.limit(in, room + 1).transferTo(out);
        }
        if (room < 0) {
          throw tooLarge(file);
        }
        if (MoreFiles.asByteSource(unpacked.path()).hash(Hashing.crc32()).padToLong()
            != entry.getCrc()) {
          throw unpacked.error("it is damaged: its checksum does not match");
        }
        if (matches(unpacked)) {
          throw unpacked.error("an archive within an archive is not read; unpack the outer one");
        }
        unpacked.refuseBomb();
        intake.read(unpacked);
      }
    }
  }

  private static List<ZipEntry> entries(ZipFile zip) {
    return zip.stream()
        .filter(entry -> !entry.isDirectory() && !HIDDEN.matcher(entry.getName()).matches())
        .filter(entry -> !Partitions.isBookkeeping(entry.getName()))
        .sorted(Comparator.comparing(ZipEntry::getName, NaturalOrder::compare))
        .collect(Collectors.toList());
  }

  /** Returns the one entry that a name, or else the end of a path, stands for. */
  private static ZipEntry named(InputFile file, String name, List<ZipEntry> all) {
    List<String> names = all.stream().map(ZipEntry::getName).toList();
    Predicate<String> fits =
        names.contains(name) ? name::equals : path -> path.endsWith("/" + name);
    List<ZipEntry> found = those(all, fits);
    if (found.size() != 1) {
      throw file.error(Spelling.unknown("entry", name, names.stream().limit(LISTED).toList()));
    }
    return found.get(0);
  }

  private static List<ZipEntry> those(List<ZipEntry> entries, Predicate<String> name) {
    return entries.stream().filter(entry -> name.test(entry.getName())).toList();
  }

  private static List<ZipEntry> choose(InputFile file, List<ZipEntry> all, ReadContext reading) {
    List<String> names = all.stream().map(ZipEntry::getName).toList();
    List<String> asked = reading.options.texts(Option.OBJECT);
    List<ZipEntry> data = those(all, PROSE.asMatchPredicate().negate());
    // With one file inside, --object may be meant for that file.
    if (!asked.isEmpty() && (data.size() != 1 || asked.stream().anyMatch(names::contains))) {
      return asked.stream().map(name -> named(file, name, all)).toList();
    }
    List<ZipEntry> parts = those(data, Partitions::holds);
    List<ZipEntry> timed = parts.isEmpty() ? those(data, SnapshotNames::hasTime) : parts;
    List<ZipEntry> chosen =
        data.size() == 1 || data.size() == reading.options.texts(Option.TIMES).size()
            ? data
            : timed;
    if (chosen.isEmpty() || (parts.isEmpty() && chosen.size() < 3 && chosen.size() < data.size())) {
      Message held = Message.join(", ", data.stream().limit(LISTED).map(ZipEntry::getName));
      throw data.isEmpty()
          ? file.error("the archive holds no data")
          : file.error("the archive holds %s; choose with %s", held, Option.OBJECT);
    }
    Set<ZipEntry> taken = Set.copyOf(chosen);
    if (chosen.size() < all.size()) {
      Stream<String> left =
          all.stream().filter(entry -> !taken.contains(entry)).map(ZipEntry::getName);
      reading.log.note("skipped in the archive: %s", Message.join(", ", left));
    }
    reading.log.note("zip archive; files read: %s", Numbers.grouped(chosen.size()));
    return chosen;
  }

  private static ZipFile open(InputFile file) throws IOException {
    try {
      // Names that an archive does not mark as UTF-8 are in a legacy code page.
      return new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | IllegalArgumentException e) {
      throw file.error(
          "this starts as a zip archive or an Excel workbook, but is cut off, damaged or encrypted"
              + " (%s)",
          Message.from(e));
    }
  }

  private static BadInputException tooLarge(InputFile file) {
    return Limits.grownPast(file.name(), file.limit(), "unpack it first");
  }
}
