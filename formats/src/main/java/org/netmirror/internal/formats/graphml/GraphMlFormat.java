package org.netmirror.internal.formats.graphml;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code graphml}. */
@PluginInfo(name = "graphml", summary = "GraphML, one graph a file.")
public record GraphMlFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.textHead().matches("(?s)<(\\?xml|graphml|!--|!doctype).*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    intake.add(file, GraphMlFile.read(file, intake.reading()));
  }
}
