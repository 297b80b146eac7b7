package org.netmirror.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.ReadingLog;

/** A series as it was read, with an account of the reading. */
public final class Dataset {
  private final NetworkSeries series;
  private final List<String> notes;
  private final List<String> warnings;
  private final Map<String, String> hashes;

  /** How far the input was complete, if it was read as one that still grows. */
  final @Nullable Growth growth;

  Dataset(
      NetworkSeries series, ReadingLog log, Map<String, String> hashes, @Nullable Growth growth) {
    this.growth = growth;
    this.series = series;
    this.notes = log.notes();
    this.warnings = log.warnings();

    this.hashes = Collections.unmodifiableMap(new LinkedHashMap<>(hashes));
  }

  /** Returns the series. */
  public NetworkSeries series() {
    return series;
  }

  /** Returns what was read, chosen, merged and dropped, a line each. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what in the data could pose as a changepoint. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the SHA-256 of each file, by its name. */
  public Map<String, String> hashes() {
    return hashes;
  }
}
