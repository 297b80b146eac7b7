package org.netmirror.internal.formats.snapshots;

import java.util.List;
import java.util.function.Consumer;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** What a format fills, for one file. */
public record FileContents(InputFile file, Intake intake) implements Format.Contents {
  @Override
  public List<String> objects() {
    return intake.reading().options().objects();
  }

  @Override
  public Consumer<List<String>> table(List<String> columns) {
    return intake.table(file, "", columns, TableTraits.PLAIN);
  }

  @Override
  public Format.Snapshot snapshot(String label, boolean directed) {
    RawSnapshot raw =
        new RawSnapshot(
            file.name() + (label.isEmpty() ? "" : ", " + label),
            directed ? RawSnapshot.Direction.DIRECTED : RawSnapshot.Direction.UNDIRECTED,
            true);
    raw.label = label;
    intake.add(file, raw);
    VertexIds ids = intake.reading().ids();
    return new Format.Snapshot() {
      @Override
      public void vertex(String name) {
        raw.listed.set(ids.intern(name));
      }

      @Override
      public void edge(String source, String target, double weight) {
        if (!Double.isFinite(weight)) {
          throw file.error(
              "the edge "
                  + Spelling.quote(source)
                  + " - "
                  + Spelling.quote(target)
                  + " has the weight "
                  + weight);
        }
        raw.add(ids.intern(source), ids.intern(target), weight);
      }
    };
  }

  @Override
  public void note(String text) {
    intake.reading().log().note(text);
  }
}
