package org.netmirror.internal.formats.nodelink;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code json}. */
@PluginInfo(name = "json", summary = "Node-link JSON, or edge records as an array or as lines.")
public record JsonFormat() implements BuiltInFormat {

  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.textHead()
        .matches("(?s)\\{\\s*[\"}].*|\\[\\s*(\\{|\\[|\"[^\"]*\"\\s*,).*|\\[[-\\d\\s.,]*]\\s*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    JsonFile.read(file, intake);
  }
}
