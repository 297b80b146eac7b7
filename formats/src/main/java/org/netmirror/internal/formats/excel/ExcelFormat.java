package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code xlsx}. */
@PluginInfo(name = "xlsx", summary = "Excel's .xlsx: a sheet of edges, or a sheet a snapshot.")
public record ExcelFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    if (!file.head().startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.getEntry("xl/workbook.xml") != null;
    } catch (ZipException e) {
      return false;
    }
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    Workbook.read(file, intake);
  }
}
