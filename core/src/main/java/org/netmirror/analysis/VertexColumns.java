package org.netmirror.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;

/** The columns that vertex data add to a table of vertices. */
final class VertexColumns {
  private VertexColumns() {}

  static List<String> header(NetworkSeries series) {
    return those(series, "label", series.groups().map(unused -> "group"));
  }

  static List<String> of(NetworkSeries series, int vertex) {
    return those(
        series, series.label(vertex), series.groups().map(groups -> groups.nameOf(vertex)));
  }

  private static List<String> those(NetworkSeries series, String label, Optional<String> group) {
    return Stream.concat(series.labelled() ? Stream.of(label) : Stream.empty(), group.stream())
        .toList();
  }
}
