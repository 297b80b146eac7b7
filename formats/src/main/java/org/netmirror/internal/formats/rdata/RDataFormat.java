package org.netmirror.internal.formats.rdata;

import java.io.IOException;
import org.netmirror.internal.formats.snapshots.BuiltInFormat;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ObjectChoice;
import org.netmirror.internal.formats.snapshots.StoredObject;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.PluginInfo;

/** The format {@code rdata}. */
@PluginInfo(name = "rdata", summary = "R's .RData, .rda and .rds.")
public record RDataFormat() implements BuiltInFormat {
  @Override
  public boolean matches(InputFile file) throws IOException {
    return file.head()
        .matches("(?s)((RDX[23]\n)?X\n\0\0\0|(RDA[23]\r?\n)?A\r?\n[23](\r?\n\\d{6}){2}\r?\n).*");
  }

  @Override
  public void take(InputFile file, Intake intake) throws IOException {
    RObject root = new RObject(RStream.read(file), file, intake);
    boolean workspace = file.head().startsWith("R");
    StoredObject content =
        workspace ? new StoredObject.Group(root.members(root.value().strings)) : root;
    new ObjectChoice(file, intake, "R data").read(content, workspace);
  }
}
