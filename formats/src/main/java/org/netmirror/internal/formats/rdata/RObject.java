package org.netmirror.internal.formats.rdata;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.snapshots.FileContents;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.StoredObject;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Tells what an R object is, and hands it to the reader of its kind. */
record RObject(RValue value, InputFile file, Intake intake) implements StoredObject {
  @Override
  public Kind kind() {
    if (value.inherits("data.frame")) {
      return value.items.size() < 2 ? Kind.OTHER : Kind.TABLE;
    }
    ReadOptions options = intake.reading().options;
    if (RGraph.isGraph(value)) {
      return options.ofSignals() ? Kind.OTHER : RSpells.areIn(value) ? Kind.SERIES : Kind.SNAPSHOT;
    }
    if (!value.items.isEmpty()) {
      return Kind.LIST;
    }
    if (value.isMissing()) {
      return Kind.MISSING;
    }
    return value.strings.isEmpty() ? RMatrix.shape(value).kind(options) : Kind.OTHER;
  }

  @Override
  public List<Member> members() {
    return kind() == Kind.LIST ? members(value.attribute("names").strings) : List.of();
  }

  List<Member> members(List<String> names) {
    List<Member> members = new ArrayList<>();
    for (int k = 0; k < value.items.size(); k++) {
      String name = k < names.size() ? names.get(k) : "";
      members.add(new Member(name, new RObject(value.item(k), file, intake)));
    }
    return members;
  }

  @Override
  public List<String> columns() {
    return IntStream.range(0, value.items.size())
        .mapToObj(value.attribute("names")::string)
        .toList();
  }

  @Override
  public void read(String part, String label) {
    Place origin = file.place().within(part);
    ReadContext reading = intake.reading();
    if (kind() == Kind.TABLE) {
      table(part, origin);
    } else if (RSpells.areIn(value)) {
      new RSpells(new RGraph(value, file, origin, reading), reading)
          .read(value, part, new FileContents(file, intake));
    } else if (RGraph.isGraph(value)) {
      RawSnapshot snapshot = new RGraph(value, file, origin, reading).snapshot();
      snapshot.label = label;
      intake.add(file, snapshot);
    } else {
      RMatrix.read(value, file, origin, label, intake);
    }
  }

  /** One igraph graph can be a series only by the times on its edges. */
  @Override
  public void readAlone(String part, String label) throws IOException {
    if (value.inherits("igraph")
        && intake.isOnly(file)
        && intake.reading().options.texts(Option.OBJECT).size() < 2) {
      RGraph graph = new RGraph(value, file, file.place(), intake.reading());
      if (graph.describesEdges()) {
        graph.table(part, new FileContents(file, intake));
        return;
      }
    }
    read(part, label);
  }

  /**
   * No cell is looked at until the count of rows is accepted, since a range declares any length in
   * a few bytes.
   */
  private void table(String part, Place origin) {
    ReadingLog log = intake.reading().log;
    List<String> all = columns();
    List<String> names = new ArrayList<>();
    List<RValue> columns = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      RValue column = value.item(k);
      if (!column.items.isEmpty() || column.attribute("dim").number(1) > 1) {
        log.warn(
            "the column %s is a list or a matrix, and is not read", Spelling.quote(all.get(k)));
      } else {
        names.add(all.get(k));
        columns.add(column);
      }
    }
    if (columns.stream().map(RValue::size).distinct().count() != 1) {
      throw new Refusal(
          "%s: the data frame needs columns of numbers, text, factors or times, all of one length",
          origin);
    }
    Format.Source rows = () -> RColumn.rows(columns.stream().map(RColumn::cells).toList());
    intake.table(file, new Format.Table(part, names), columns.get(0).size(), rows);
    for (int k = 0; k < columns.size(); k++) {
      String zone = columns.get(k).attribute("tzone").string(0);
      if (!zone.matches("|UTC|GMT")
          && RColumn.cells(columns.get(k)).stream().anyMatch(cell -> cell.endsWith("Z"))) {
        log.note(
            "the times of %s are shown and binned in UTC, not in %s",
            Spelling.quote(names.get(k)), Spelling.quote(zone));
      }
    }
  }
}
