package org.netmirror.wiring;

import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;

/**
 * Carries out the reading that an analysis, a detection, a monitor or a study asks for. Replace it
 * to cache or to log.
 */
@FunctionalInterface
public interface SeriesLoader {
  /** Reads a series. */
  Dataset load(SeriesReader request);
}
