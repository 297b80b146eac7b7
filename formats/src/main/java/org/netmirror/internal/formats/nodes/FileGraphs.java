package org.netmirror.internal.formats.nodes;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** The graphs of one file, which share a budget and are handed over together. */
public final class FileGraphs {
  /** The memory that is left for them. */
  public final MemoryBudget budget;

  public final Format.Input file;
  public final Format.Contents contents;
  final String format;
  private final List<NodeGraph> graphs = new ArrayList<>();

  /** Starts without any; the name of the format is for notes. */
  public FileGraphs(Format.Input file, Format.Contents contents, String format) {
    this.file = file;
    this.contents = contents;
    this.format = format;
    this.budget = new MemoryBudget(file);
  }

  /** Adds a graph that has been read. */
  public void add(NodeGraph graph) {
    graphs.add(graph);
    budget.requireSnapshots(graphs.size());
  }

  /** Returns those added so far. */
  public List<NodeGraph> all() {
    return Collections.unmodifiableList(graphs);
  }

  /** Returns an error about the file. */
  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return new Refusal(new Place(file.name()), template, values);
  }

  /** Hands each over: as a table if it holds a series, else as a snapshot. */
  public void handOver() {
    if (graphs.isEmpty()) {
      throw file.error("this " + format + " holds no graph");
    }
    for (NodeGraph graph : graphs) {
      LinkRows rows = new LinkRows(graph);
      if (graph.isDynamic()) {
        rows.spells();
      } else if (graphs.size() == 1 && mayHoldSeries(graph) && graph.hasTimeAttributes()) {
        rows.table();
      } else {
        rows.snapshot();
      }
    }
  }

  /** The snapshots of a series state their times, have them in their names, or get --times. */
  private boolean mayHoldSeries(NodeGraph graph) {
    return contents.alone()
        || !List.of("", "auto").contains(contents.flag("bin"))
        || contents.flag("columns").matches(".*(time|start)=.*")
        || (graph.time.isEmpty()
            && contents.flag("times").isEmpty()
            && !SnapshotNames.hasTime(file.name()));
  }
}
