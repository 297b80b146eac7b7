package org.netmirror.internal.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.netmirror.internal.formats.matrixtext.MatrixText;
import org.netmirror.internal.formats.series.SnapshotTimes;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.table.EdgeList;
import org.netmirror.internal.formats.table.Header;
import org.netmirror.internal.formats.table.Layout;
import org.netmirror.internal.formats.table.LayoutFinder;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Sample;

/** Makes one series of the graphs, matrices and tables that the files hold. */
final class FileParts {
  private FileParts() {}

  static RawSeries series(List<Intake.Part> parts, ReadContext reading) {
    ReadOptions options = reading.options();
    List<InputFile> files = parts.stream().map(Intake.Part::file).distinct().toList();
    Map<InputFile, Sample> samples = new LinkedHashMap<>();
    parts.stream()
        .filter(Intake.Text.class::isInstance)
        .forEach(text -> samples.put(text.file(), Sample.of(text.file())));
    Predicate<Sample> square =
        sample ->
            options.columns().isEmpty()
                && Header.common(sample).isEmpty()
                && MatrixText.resembles(sample)
                && (files.size() > 1 || sample.width() > 8);
    // Three edges of three fields look like a matrix, but not in every file of a series.
    boolean matrices =
        samples.values().stream().allMatch(square)
            || samples.values().stream()
                .anyMatch(sample -> sample.width() > 4 && square.test(sample));
    boolean sameStart =
        files.size() > 1
            && samples.values().stream()
                    .map(sample -> sample.rows().stream().limit(1).map(Sample.Row::fields).toList())
                    .distinct()
                    .count()
                == 1;
    Map<InputFile, Layout> layouts = new LinkedHashMap<>();
    if (!matrices) {
      samples.forEach(
          (file, sample) ->
              layouts.put(
                  file, new LayoutFinder(sample, options, files.size() == 1, sameStart).find()));
    }
    if (layouts.values().stream().anyMatch(Layout::timed)) {
      files.stream()
          .filter(file -> !layouts.containsKey(file) || !layouts.get(file).timed())
          .findFirst()
          .ifPresent(
              file -> {
                throw file.error("it has no time column, though other files have");
              });
      return EdgeList.readTimed(List.copyOf(layouts.values()), reading);
    }
    List<RawSnapshot> snapshots = new ArrayList<>();
    for (Intake.Part part : parts) {
      try {
        snapshots.add(
            part instanceof Intake.Whole whole
                ? whole.snapshot()
                : matrices
                    ? MatrixText.read(requireNonNull(samples.get(part.file())), reading)
                    : new EdgeList(requireNonNull(layouts.get(part.file())), reading)
                        .readSnapshot());
      } catch (IOException e) {
        throw part.file().error(e);
      }
      ReadContext.declaredSnapshots(part.file(), snapshots.size());
      options.workers().progress().update("reading files", snapshots.size(), parts.size());
    }
    return SnapshotTimes.assign(snapshots, files.stream().map(InputFile::name).toList(), reading);
  }
}
