package org.netmirror.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.NetworkSeries;

/** A series as it was read, with an account of the reading. */
public final class Dataset {
  private final NetworkSeries series;
  private final List<String> notes;
  private final List<String> warnings;
  private final Map<String, String> hashes;

  Dataset(
      NetworkSeries series, List<String> notes, List<String> warnings, Map<String, String> hashes) {
    this.series = series;
    this.notes = List.copyOf(notes);
    this.warnings = List.copyOf(warnings);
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
