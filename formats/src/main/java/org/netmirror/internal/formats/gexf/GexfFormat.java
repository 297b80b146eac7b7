package org.netmirror.internal.formats.gexf;

import java.io.IOException;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code gexf}. */
@PluginInfo(name = "gexf", summary = "GEXF 1.1 to 1.3, static or dynamic.")
public record GexfFormat() implements Format {

  @Override
  public boolean recognizes(Input file) throws IOException {
    return XmlFile.resembles(file) && XmlFile.root(file).equals("gexf");
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    GexfFile.read(file, contents);
  }
}
