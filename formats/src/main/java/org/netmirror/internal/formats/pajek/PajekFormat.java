package org.netmirror.internal.formats.pajek;

import java.io.IOException;
import org.netmirror.internal.formats.nodes.Preamble;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code pajek}. */
@PluginInfo(name = "pajek", summary = "Pajek networks and projects, with their time intervals.")
public record PajekFormat() implements Format {

  @Override
  public boolean recognizes(Input file) throws IOException {
    return Preamble.textAfter(file, '%').matches("(?s)\\*(network\\s|vertices\\s+\\d).*");
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    PajekFile.read(file, contents);
  }
}
