package org.netmirror.internal.formats.excel;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code xlsx}. */
@PluginInfo(name = "xlsx", summary = "Excel's .xlsx: a sheet of edges, or a sheet a snapshot.")
public record ExcelFormat() implements Format {
  /** Tells whether the opened archive of a file is a workbook. */
  public static boolean isWorkbook(Input file, ZipFile zip) {
    try {
      return new Parts(file, zip).isWorkbook();
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  @Override
  public boolean recognizes(Input file) throws IOException {
    if (!file.head().startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = open(file)) {
      return isWorkbook(file, zip);
    } catch (ZipException e) {
      return false;
    }
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    try (ZipFile zip = open(file)) {
      Workbook book = new Workbook(file, zip);
      SheetCopy.handOver(book, SheetChoice.of(book, contents), contents);
    } catch (ZipException | EOFException e) {
      throw new Refusal(
          e, "%s: the workbook is damaged; save or fetch it again", new Place(file.name()));
    }
  }

  private static ZipFile open(Input file) throws IOException {
    return new ZipFile(file.file().toFile(), StandardCharsets.ISO_8859_1);
  }
}
