package org.netmirror.internal.formats.numpy;

import java.io.IOException;
import java.util.Locale;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code npz}. */
@PluginInfo(name = "npz", summary = "NumPy's .npz: arrays, or a sparse matrix of SciPy.")
public record NpzFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.head().startsWith("PK\u0003\u0004")
        && !file.name().toLowerCase(Locale.ROOT).endsWith(".zip")
        && NpzFile.holdsOnlyArrays(file);
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    NpzFile.read(file, intake);
  }
}
