package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;

/**
 * Runs through the parts of a workbook before the library does, which checks neither sizes nor
 * checksums, and keeps all shared strings and styles in memory.
 */
final class WorkbookLimits {
  /** A short shared string takes about four times its XML; half of the heap is left free. */
  private static final int HEAP_PER_BYTE = 8;

  private static final int DEEPEST = 100;

  /** The last column is XFD. */
  private static final int COLUMN_LETTERS = 3;

  private final InputFile file;
  private long total;
  private long kept;
  private int run;
  private int depth;
  private int recent;
  private boolean inTag;
  private int letters = -1;

  private WorkbookLimits(InputFile file) {
    this.file = file;
  }

  static void check(InputFile file) throws IOException {
    WorkbookLimits limits = new WorkbookLimits(file);
    try (ZipFile zip = ZipFile.builder().setPath(file.path()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          limits.check(entry, in);
        }
      }
    }
  }

  private void check(ZipArchiveEntry entry, InputStream in) throws IOException {
    boolean xml = entry.getName().matches("(?i).*\\.(xml|rels)");
    boolean inMemory = entry.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*");
    long allowance = file.allowance();
    CRC32 checksum = new CRC32();
    byte[] block = new byte[1 << 13];
    depth = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      checksum.update(block, 0, count);
      total += count;
      kept += inMemory ? count : 0;
      if (total > allowance) {
        throw file.error(
            "it grows past "
                + Numbers.grouped(allowance >> 20)
                + " MB, the limit for a workbook of this size; if that is right, save it as CSV");
      }
      if (kept * HEAP_PER_BYTE > Runtime.getRuntime().maxMemory()) {
        throw file.error(
            "its texts and styles are too large for Java's memory limit; save it as CSV, or give"
                + " more, as in JAVA_OPTS=-Xmx8g");
      }
      for (int at = 0; xml && at < count; at++) {
        see(block[at]);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw file.error("its part " + entry.getName() + " is damaged; save or fetch it again");
    }
  }

  private void see(byte next) {
    int previous = recent & 0xff;
    run = next == '<' ? 0 : run + 1;
    if (previous == '<') {
      depth += next == '/' ? -1 : next == '?' || next == '!' ? 0 : 1;
    } else if (inTag && previous == '/' && next == '>') {
      depth--;
    }
    inTag = next == '<' || (inTag && next != '>');
    // The library makes room for every column up to the one that an address r="…" names.
    if (inTag && (recent & 0xffffff) == (' ' << 16 | 'r' << 8 | '=')) {
      letters = 0;
    } else {
      letters = letters >= 0 && Character.isLetter(next) ? letters + 1 : -1;
    }
    recent = recent << 8 | (next & 0xff);
    if (run > Limits.LINE || depth > DEEPEST || letters > COLUMN_LETTERS) {
      throw file.error(
          "it holds a text, nesting or column beyond the limits of a workbook; save it as CSV");
    }
  }
}
