package org.netmirror.internal.formats.gml;

import java.io.IOException;
import java.util.regex.Pattern;
import org.netmirror.internal.formats.nodes.Preamble;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code gml}. */
@PluginInfo(name = "gml", summary = "GML, as igraph, networkx and yEd write it.")
public record GmlFormat() implements BuiltInFormat {
  private static final Pattern START =
      Pattern.compile("(?:[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,8}graph\\s*+\\[");

  @Override
  public boolean matches(InputFile file) throws IOException {
    return START.matcher(Preamble.textAfter(file, '#')).lookingAt();
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    GmlFile.read(file, intake);
  }
}
