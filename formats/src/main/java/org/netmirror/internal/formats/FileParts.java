package org.netmirror.internal.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.formats.columns.FilterCheck;
import org.netmirror.internal.formats.columns.Header;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.LayoutFinder;
import org.netmirror.internal.formats.matrixtext.MatrixText;
import org.netmirror.internal.formats.rows.EdgeList;
import org.netmirror.internal.formats.rows.SignalTable;
import org.netmirror.internal.formats.rows.TimedTables;
import org.netmirror.internal.formats.series.SeriesAssembler;
import org.netmirror.internal.formats.series.SnapshotTimes;
import org.netmirror.internal.formats.signals.SignalSeries;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.Readings;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** Makes one series of the graphs, matrices and tables that the files hold. */
final class FileParts {

  private FileParts() {}

  /** Returns the top of a table. */
  static Sample sample(Intake.Text text, ReadOptions options) {
    return text.traits() == null
        ? Sample.of(text.file(), options.text(Option.SEPARATOR))
        : Sample.ofTable(text.file(), !text.traits().columns().isEmpty());
  }

  static NetworkSeries series(
      List<Intake.Part> found, List<Readings> matrices, ReadContext reading) {
    ReadOptions options = reading.options;
    Map<InputFile, Sample> samples = new LinkedHashMap<>();
    for (Intake.Part part : found) {
      if (part instanceof Intake.Text text) {
        samples.put(text.file(), sample(text, options));
      }
    }
    if (samples.size() == found.size() && options.texts(Option.TIMES).isEmpty()) {
      Optional<InputFile> joined = Partitions.join(List.copyOf(samples.values()), reading.log);
      if (joined.isPresent()) {
        Format.Table traits = new Format.Table("", requireNonNull(joined.get().cells()).header());
        return series(List.of(new Intake.Text(joined.get(), traits)), matrices, reading);
      }
    }
    if (options.ofSignals()) {
      for (Intake.Part part : found) {
        if (part instanceof Intake.Whole) {
          throw part.file().error("it holds networks already, so it needs no %s", Option.SIGNALS);
        }
      }
      return SignalSeries.of(
          samples.values().stream().map(sample -> new SignalTable(sample, reading).read()).toList(),
          matrices,
          reading);
    }
    if (options.window() > 0) {
      throw new Refusal(
          "%s is for %s; %s groups the times of edges", Option.WINDOW, Option.SIGNALS, Option.BIN);
    }
    skipVertexTables(samples, reading);
    try {
      return new SeriesAssembler(reading, snapshots(found, samples, reading)).series();
    } catch (BadInputException e) {
      if (samples.isEmpty()
          || !options.text(Option.COLUMNS).isEmpty()
          || !samples.values().stream().allMatch(SignalTable::resembles)) {
        throw e;
      }
      throw new Refusal(
          e,
          "%s: it looks like signals, with a column for each vertex and a row for each reading; %s"
              + " makes networks of them.\n"
              + "As edges or a matrix, it fails: %s",
          found.get(0).file().place(),
          Option.SIGNALS.with("correlation"),
          Message.from(e));
    }
  }

  private static RawSeries snapshots(
      List<Intake.Part> found, Map<InputFile, Sample> samples, ReadContext reading) {
    ReadOptions options = reading.options;
    List<Intake.Part> parts =
        found.stream()
            .filter(part -> part instanceof Intake.Whole || samples.containsKey(part.file()))
            .toList();
    List<InputFile> files = parts.stream().map(Intake.Part::file).distinct().toList();
    Predicate<Sample> square =
        sample ->
            options.text(Option.COLUMNS).isEmpty()
                && !sample.headed()
                && sample.konect().isEmpty()
                && sample.separator().keys() == null
                && (Header.common(sample).isEmpty() || Header.recursAsRowNames(sample))
                && MatrixText.resembles(sample)
                && !Header.topsLongTable(sample)
                && (files.size() > 1 || sample.width() > 8);
    // Three edges of three fields look like a matrix, but not in every file of a series.
    boolean matrices =
        samples.values().stream().allMatch(square)
            || (samples.values().stream().noneMatch(Sample::headed)
                && samples.values().stream()
                    .anyMatch(sample -> sample.width() > 4 && square.test(sample)));
    Stream<List<String>> starts =
        samples.values().stream()
            .map(sample -> sample.rows().isEmpty() ? List.of() : sample.first().fields());
    boolean alone = files.size() == 1;
    boolean sameStart = files.size() > 1 && starts.distinct().count() == 1;
    Map<InputFile, Layout> layouts = new LinkedHashMap<>();
    for (Intake.Part part : parts) {
      if (!matrices && part instanceof Intake.Text text) {
        Sample sample = requireNonNull(samples.get(text.file()));
        Format.Table traits = Objects.requireNonNullElse(text.traits(), Layout.PLAIN);
        layouts.put(
            text.file(), new LayoutFinder(sample, traits, reading, alone, sameStart).find());
      }
    }
    for (Intake.Part part : parts) {
      if (!options.where.isEmpty() && (matrices || part instanceof Intake.Whole)) {
        throw part.file()
            .error("%s picks rows of a table, but this is a graph or a matrix", Option.WHERE);
      }
    }
    FilterCheck.run(layouts.values(), reading);
    if (layouts.values().stream().anyMatch(Layout::timed)) {
      for (InputFile file : files) {
        if (!layouts.containsKey(file) || !layouts.get(file).timed()) {
          throw file.error("it has no time column, though other files have");
        }
      }
      return TimedTables.read(List.copyOf(layouts.values()), reading);
    }
    List<RawSnapshot> snapshots = new ArrayList<>();
    for (Intake.Part part : parts) {
      try {
        if (part instanceof Intake.Whole whole) {
          snapshots.add(whole.snapshot());
        } else if (matrices) {
          snapshots.add(MatrixText.read(requireNonNull(samples.get(part.file())), reading));
        } else {
          snapshots.add(
              new EdgeList(requireNonNull(layouts.get(part.file())), reading).readSnapshot());
        }
      } catch (IOException e) {
        throw part.file().error(e);
      }
      ReadContext.declaredSnapshots(part.file(), snapshots.size());
      options.workers.progress().update("reading files", snapshots.size(), parts.size());
    }
    return SnapshotTimes.assign(snapshots, files.stream().map(InputFile::name).toList(), reading);
  }

  /** Tables of vertices often stand beside those of the edges. */
  private static void skipVertexTables(Map<InputFile, Sample> samples, ReadContext reading) {
    List<InputFile> skipped =
        samples.values().stream().filter(Header::listsVertices).map(Sample::file).toList();
    if (!skipped.isEmpty()
        && samples.values().stream().anyMatch(sample -> Header.common(sample).isPresent())) {
      skipped.forEach(samples::remove);
      reading.log.note(
          "skipped, as tables of vertices: %s",
          Message.join(", ", skipped.stream().map(InputFile::place)));
    }
  }
}
