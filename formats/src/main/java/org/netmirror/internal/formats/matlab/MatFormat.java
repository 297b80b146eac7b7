package org.netmirror.internal.formats.matlab;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code matlab}. */
@PluginInfo(name = "matlab", summary = "MATLAB's .mat, versions 5 to 7.")
public record MatFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.head()
        .matches(
            "(?s)(MATLAB \\d\\.\\d MAT-file|# Created by Octave\\V*\\v# name:|"
                + ".{124}(\0[\1\2]IM|[\1\2]\0MI)).*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    if (file.head().startsWith("#")) {
      throw file.error("this is Octave's text format, which is not read; save it with save -v7");
    }
    // The header's text is free; the version and HDF5's signature are not.
    if (file.head().matches("(?s)(MATLAB 7\\.3|.{124}(\0\2IM|\2\0MI)|.{512}\u0089HDF).*")) {
      throw file.error(
          "this is a MATLAB file of version 7.3, which is HDF5 and is not read; save it with"
              + " save(name, '-v7')");
    }
    MatVariable.readFile(file, intake);
  }
}
