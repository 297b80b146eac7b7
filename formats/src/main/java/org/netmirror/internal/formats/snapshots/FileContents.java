package org.netmirror.internal.formats.snapshots;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Listener;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** What a format fills, for one file. */
public record FileContents(InputFile file, Intake intake) implements Format.Contents, Listener {
  @Override
  public List<String> objects() {
    return intake.reading().options.texts(Option.OBJECT);
  }

  @Override
  public Consumer<List<String>> table(List<String> columns) {
    return table(new Format.Table("", columns));
  }

  @Override
  public Consumer<List<String>> table(Format.Table table) {
    return intake.table(file, table);
  }

  @Override
  public void table(Format.Table table, long rows, Format.Source source) {
    intake.table(file, table, rows, source);
  }

  @Override
  public void warn(String text) {
    warn(Message.plain(text));
  }

  @Override
  public void note(Message message) {
    intake.reading().log.note(message);
  }

  @Override
  public void warn(Message message) {
    intake.reading().log.warn(message);
  }

  @Override
  public void count(String template, long count) {
    intake.reading().log.count(template, count);
  }

  @Override
  public String flag(String name) {
    return intake.reading().options.flag(name);
  }

  @Override
  public void attributes(String vertex, Map<String, String> values) {
    intake.reading().attributes.take(vertex, values);
  }

  @Override
  public boolean alone() {
    return intake.isOnly(file);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> fresh) {
    return intake.shared(type, fresh);
  }

  @Override
  public Set<Integer> layers(Map<Integer, String> names) {
    return intake.reading().layers.choose(file, names);
  }

  @Override
  public Format.Snapshot snapshot(String label, boolean directed) {
    return snapshot(label, directed ? Format.Direction.DIRECTED : Format.Direction.UNDIRECTED);
  }

  @Override
  public Format.Snapshot snapshot(String label, Format.Direction direction) {
    RawSnapshot raw = new RawSnapshot(file.place().within(label), direction, true);
    raw.label = label;
    intake.add(file, raw);
    VertexIds ids = intake.reading().ids;
    return new Format.Snapshot() {
      @Override
      public void at(String time) {
        raw.time = time;
      }

      @Override
      public void vertex(String name) {
        raw.listed.set(ids.intern(name));
      }

      @Override
      public void edge(String source, String target, double weight) {
        if (!Double.isFinite(weight)) {
          throw file.error(
              "the edge %s - %s has the weight %s",
              Spelling.quote(source), Spelling.quote(target), weight);
        }
        raw.add(ids.intern(source), ids.intern(target), weight);
      }
    };
  }

  @Override
  public void note(String text) {
    note(Message.plain(text));
  }
}
