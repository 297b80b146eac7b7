package org.netmirror.internal.formats.parquet;

import java.io.IOException;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code parquet}. */
@PluginInfo(name = "parquet", summary = "Apache Parquet: a table of edges.")
public record ParquetFormat() implements Format {
  @Override
  public boolean recognizes(Input file) throws IOException {
    // An edge list may start with the gene PAR1, but has no control characters after it.
    return file.head().matches("(?s)PAR[1E].{0,40}[\\x00-\\x08\\x15].*");
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    ParquetTable.read(file, contents);
  }
}
