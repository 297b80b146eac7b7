package org.netmirror.internal.formats.snapshots;

import java.util.List;
import org.netmirror.data.Timeline;

/** Snapshots with their times, before their vertices are settled. */
public record RawSeries(Timeline timeline, List<RawSnapshot> snapshots) {}
