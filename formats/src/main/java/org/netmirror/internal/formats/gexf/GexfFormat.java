package org.netmirror.internal.formats.gexf;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code gexf}. */
@PluginInfo(name = "gexf", summary = "GEXF 1.1 to 1.3, static or dynamic.")
public record GexfFormat() implements BuiltInFormat {

  @Override
  public boolean matches(InputFile file) throws IOException {
    return XmlFile.resembles(file) && XmlFile.root(file).equals("gexf");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    GexfFile.read(file, intake);
  }
}
