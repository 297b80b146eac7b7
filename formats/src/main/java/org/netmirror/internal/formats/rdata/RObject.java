package org.netmirror.internal.formats.rdata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.StoredObject;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Tells what an R object is, and hands it to the reader of its kind. */
record RObject(RValue value, InputFile file, Intake intake) implements StoredObject {
  @Override
  public Kind kind() {
    if (value.inherits("data.frame")) {
      return value.items.size() < 2 ? Kind.OTHER : Kind.TABLE;
    }
    if (RGraph.isGraph(value)) {
      return RGraph.hasSpells(value) ? Kind.SERIES : Kind.SNAPSHOT;
    }
    if (!value.items.isEmpty()) {
      return Kind.LIST;
    }
    RValue sizes = value.attribute(value.attributes.containsKey("Dim") ? "Dim" : "dim");
    return sizes.length() > 3 || !value.strings.isEmpty()
        ? Kind.OTHER
        : StoredObject.ofShape(
            IntStream.range(0, sizes.length()).mapToLong(k -> (long) sizes.number(k)).toArray());
  }

  @Override
  public List<Member> members() {
    return kind() == Kind.LIST ? members(value.attribute("names").strings) : List.of();
  }

  List<Member> members(List<String> names) {
    return IntStream.range(0, value.items.size())
        .mapToObj(
            k ->
                new Member(
                    k < names.size() ? names.get(k) : "", new RObject(value.item(k), file, intake)))
        .toList();
  }

  @Override
  public List<String> columns() {
    return IntStream.range(0, value.items.size())
        .mapToObj(value.attribute("names")::string)
        .toList();
  }

  @Override
  public void read(String part, String label) {
    String origin = file.name() + (part.isEmpty() ? "" : ", " + part);
    if (kind() == Kind.TABLE) {
      table(part, origin);
    } else if (RGraph.hasSpells(value)) {
      new RGraph(value, file, origin, intake.reading()).spells(intake, part, file);
    } else {
      List<RawSnapshot> snapshots =
          RGraph.isGraph(value)
              ? List.of(new RGraph(value, file, origin, intake.reading()).snapshot())
              : RMatrix.read(value, file, origin, intake.reading());
      if (kind() == Kind.SNAPSHOT) {
        snapshots.get(0).label = label;
      }
      snapshots.forEach(snapshot -> intake.add(file, snapshot));
    }
  }

  /** One igraph graph can be a series only by the times on its edges. */
  @Override
  public void readAlone(String part, String label) {
    if (value.inherits("igraph")
        && intake.isOnly(file)
        && intake.reading().options().objects().size() < 2) {
      RGraph graph = new RGraph(value, file, file.name(), intake.reading());
      if (graph.describesEdges()) {
        graph.table(intake, part, file);
        return;
      }
    }
    read(part, label);
  }

  private void table(String part, String origin) {
    List<String> all = columns();
    List<String> names = new ArrayList<>();
    List<List<String>> columns = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      RValue column = value.item(k);
      if (!column.items.isEmpty() || column.attribute("dim").number(1) > 1) {
        intake
            .reading()
            .log()
            .warn(
                "the column "
                    + Spelling.quote(all.get(k))
                    + " is a list or a matrix, and is not read");
      } else {
        names.add(all.get(k));
        columns.add(RColumn.cells(column));
        String zone = column.attribute("tzone").string(0);
        if (!zone.matches("|UTC|GMT")
            && columns.get(names.size() - 1).stream().anyMatch(cell -> cell.endsWith("Z"))) {
          intake
              .reading()
              .log()
              .note(
                  "the times of "
                      + Spelling.quote(all.get(k))
                      + " are shown and binned in UTC, not in "
                      + Spelling.quote(zone));
        }
      }
    }
    if (columns.stream().map(List::size).distinct().count() != 1) {
      throw new BadInputException(
          origin
              + ": the data frame needs columns of numbers, text, factors or times, all of one"
              + " length");
    }
    Consumer<List<String>> rows = intake.table(file, part, names, new Format.Table("", List.of()));
    IntStream.range(0, columns.get(0).size())
        .forEach(row -> rows.accept(columns.stream().map(column -> column.get(row)).toList()));
  }
}
