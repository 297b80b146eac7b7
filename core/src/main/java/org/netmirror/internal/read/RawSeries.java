package org.netmirror.internal.read;

import java.util.List;
import org.netmirror.data.Timeline;

/** Snapshots with their times, before their vertices are settled. */
record RawSeries(Timeline timeline, List<RawSnapshot> snapshots) {}
