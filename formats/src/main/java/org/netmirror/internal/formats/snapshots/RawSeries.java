package org.netmirror.internal.formats.snapshots;

import java.util.List;
import org.netmirror.data.Timeline;

/**
 * Snapshots with their times, before their vertices are settled.
 *
 * @param partial the indices of the bins that were cut short
 */
public record RawSeries(Timeline timeline, List<RawSnapshot> snapshots, List<Integer> partial) {}
