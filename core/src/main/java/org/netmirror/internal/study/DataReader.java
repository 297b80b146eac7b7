package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.internal.download.DataStore;
import org.netmirror.internal.download.NamedCopies;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.wiring.SeriesLoader;

/** Reads the series of a study's {@code data}, and places their labelled changes. */
final class DataReader implements DataCells {
  private final SeriesLoader loader;
  private final DataStore store;
  private final Dialect caller;
  private Map<String, Path> bySha256 = Map.of();

  DataReader(SeriesLoader loader, DataStore store, Dialect caller) {
    this.caller = caller;
    this.loader = loader;
    this.store = store;
  }

  @Override
  public void gather(Collection<DataEntry> entries) {
    bySha256 = store.gather(entries.stream().flatMap(DataEntry::remoteFiles).toList());
  }

  @Override
  public DataCell read(DataEntry entry) {
    try (NamedCopies copies = new NamedCopies()) {
      SeriesReader reader =
          entry.reader(file -> copies.add(file, requireNonNull(bySha256.get(file.sha256()))));
      Dialect dialect = caller.inStudy(copies.addresses());
      return cell(entry, load(reader, dialect), dialect);
    }
  }

  private static DataCell cell(DataEntry entry, Dataset data, Dialect dialect) {
    Timeline times = data.series().timeline();
    List<Integer> changepoints =
        entry.changes().stream()
            .map(change -> lastBefore(change, times, entry.flags().containsKey(Option.BIN)))
            .sorted()
            .toList();
    if (changepoints.stream().distinct().count() < changepoints.size()) {
      throw new BadInputException("two of the changes fall on one snapshot; use a narrower bin");
    }
    return new DataCell(
        new DataCell.Facts(
            entry.name(),
            entry.options(),
            dialect.named(data.hashes()),
            data.series().vertices(),
            IntStream.range(0, times.size()).mapToObj(times::label).toList(),
            changepoints,
            entry.margin(),
            dialect.words(data.warnings()),
            digest(data.series())),
        data.series());
  }

  private static String digest(NetworkSeries series) {
    var hash =
        Hashing.murmur3_128()
            .newHasher()
            .putInt(series.vertices())
            .putBoolean(series.directed())
            .putBoolean(series.weighted());
    for (int t = 0; t < series.snapshots(); t++) {
      hash.putDouble(series.timeline().value(t)).putInt(series.graph(t).edges());
      series.graph(t).forEachEdge((i, j, weight) -> hash.putInt(i).putInt(j).putDouble(weight));
    }
    series.partial().forEach(hash::putInt);
    return hash.hash().toString();
  }

  /** A new regime starts with the bin that holds its first time, or else with the next snapshot. */
  private static int lastBefore(String change, Timeline times, boolean binned) {
    double time = value(change, times.dated());
    int found = Arrays.binarySearch(times.values(), time);
    int first = found >= 0 ? found : -found - (binned ? 2 : 1);
    int last = times.size() - 1;
    if (first < 1 || first > last || time >= 2 * times.value(last) - times.value(last - 1)) {
      throw new Refusal(
          "the change at %s is not after the first snapshot, %s, and within the last, %s",
          change, times.label(0), times.label(last));
    }
    return first - 1;
  }

  private Dataset load(SeriesReader reader, Dialect dialect) {
    try {
      return loader.load(reader);
    } catch (BadInputException e) {
      throw new BadInputException(Message.from(e).in(dialect), e);
    }
  }

  private static double value(String time, boolean dated) {
    double value = dated ? Dates.parse(time, Dates.Order.YMD) : NumberColumn.plain(time);
    if (Double.isNaN(value)) {
      throw new Refusal(
          "changes: expected %s, found %s",
          dated ? "a date such as 2020-03-01" : "a number, as the times are", Spelling.quote(time));
    }
    return dated
        ? Timeline.ofInstants(List.of(Instant.ofEpochMilli(Math.round(1000 * value)))).value(0)
        : value;
  }
}
