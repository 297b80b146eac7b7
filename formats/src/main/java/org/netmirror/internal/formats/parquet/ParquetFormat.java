package org.netmirror.internal.formats.parquet;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code parquet}. */
@PluginInfo(name = "parquet", summary = "Apache Parquet: a table of edges.")
public record ParquetFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    // An edge list may start with the gene PAR1, but has no control characters after it.
    return file.head().matches("(?s)PAR[1E].{0,40}[\\x00-\\x08\\x15].*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    ParquetTable.read(file, intake);
  }
}
