package org.netmirror.internal.formats.numpy;

import java.io.DataInputStream;
import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code npy}. */
@PluginInfo(name = "npy", summary = "NumPy's .npy: one matrix, or an array of them.")
public record NpyFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.head().startsWith("\u0093NUMPY");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    try (DataInputStream in = new DataInputStream(file.open())) {
      NumpyFile.read(file, file.place(), "", in, intake);
    }
  }
}
