package org.netmirror.internal.formats.nodelink;

import java.io.IOException;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** The format {@code json}. */
@PluginInfo(name = "json", summary = "Node-link JSON, or edge records as an array or as lines.")
public record JsonFormat() implements Format {

  @Override
  public boolean recognizes(Input file) throws IOException {
    return Texts.head(file)
        .matches("(?s)\\{\\s*[\"}].*|\\[\\s*(\\{|\\[|\"[^\"]*\"\\s*,).*|\\[[-\\d\\s.,]*]\\s*");
  }

  @Override
  public void read(Input file, Contents contents) throws IOException {
    JsonFile.read(file, contents);
  }
}
