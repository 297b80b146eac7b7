package org.netmirror.internal.formats.pajek;

import java.io.IOException;
import org.netmirror.internal.formats.nodes.Preamble;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code pajek}. */
@PluginInfo(name = "pajek", summary = "Pajek networks and projects, with their time intervals.")
public record PajekFormat() implements BuiltInFormat {

  @Override
  public boolean matches(InputFile file) throws IOException {
    return Preamble.textAfter(file, '%').matches("(?s)\\*(network\\s|vertices\\s+\\d).*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    PajekFile.read(file, intake);
  }
}
