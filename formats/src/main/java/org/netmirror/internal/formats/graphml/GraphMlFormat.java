package org.netmirror.internal.formats.graphml;

import java.io.IOException;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code graphml}. */
@PluginInfo(name = "graphml", summary = "GraphML, one graph a file.")
public record GraphMlFormat() implements Format {

  @Override
  public boolean recognizes(Input file) throws IOException {
    // Any other XML is taken too, so that it is named and not read as delimited text.
    return XmlFile.resembles(file) && !XmlFile.root(file).equals("gexf");
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    GraphMlFile.read(file, contents);
  }
}
