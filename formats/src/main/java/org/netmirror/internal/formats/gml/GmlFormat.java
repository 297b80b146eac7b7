package org.netmirror.internal.formats.gml;

import java.io.IOException;
import java.util.regex.Pattern;
import org.netmirror.internal.formats.nodes.Preamble;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code gml}. */
@PluginInfo(name = "gml", summary = "GML, as igraph, networkx and yEd write it.")
public record GmlFormat() implements Format {
  private static final Pattern START =
      Pattern.compile("(?:[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,8}graph\\s*+\\[");

  @Override
  public boolean recognizes(Input file) throws IOException {
    return START.matcher(Preamble.textAfter(file, '#')).lookingAt();
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    GmlFile.read(file, contents);
  }
}
