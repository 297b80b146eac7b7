package org.netmirror.internal.formats.graphml;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code graphml}. */
@PluginInfo(name = "graphml", summary = "GraphML, one graph a file.")
public record GraphMlFormat() implements BuiltInFormat {

  @Override
  public boolean matches(InputFile file) throws IOException {
    // Any other XML is taken too, so that it is named and not read as delimited text.
    return XmlFile.resembles(file) && !XmlFile.root(file).equals("gexf");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    GraphMlFile.read(file, intake);
  }
}
