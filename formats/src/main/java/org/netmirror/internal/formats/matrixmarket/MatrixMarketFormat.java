package org.netmirror.internal.formats.matrixmarket;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.plugin.PluginInfo;

/** The format {@code matrix-market}. */
@PluginInfo(name = "matrix-market", summary = "Matrix Market, one matrix a file.")
public record MatrixMarketFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return Texts.head(file).matches("(?s)%+matrixmarket.*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    intake.add(file, MatrixMarketFile.read(file, intake));
  }
}
