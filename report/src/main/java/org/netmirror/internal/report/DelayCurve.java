package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.netmirror.data.Numbers;

/**
 * One monitor through its settings.
 *
 * @param points in order of their run lengths
 */
record DelayCurve(String name, List<Point> points) {
  /** One setting: the monitor with its parameters, its mean run length and its median delay. */
  record Point(JsonNode monitor, double runLength, double delay) {
    String name(List<String> parameters) {
      return parameters.stream()
          .map(key -> ", " + key + "=" + text(monitor.path(key)))
          .collect(Collectors.joining("", monitor.path("name").asText(), ""));
    }
  }

  private static final Comparator<Point> ORDER =
      Comparator.comparingDouble(Point::runLength).thenComparingDouble(Point::delay);

  /**
   * Joins the settings of each monitor along the parameter that takes the most values. Other
   * parameters that vary part the curves.
   */
  static List<DelayCurve> through(List<Point> settings) {
    List<DelayCurve> curves = new ArrayList<>();
    for (List<Point> points :
        MetricFigures.group(settings, point -> point.name(List.of())).values()) {
      ToLongFunction<String> values =
          key -> points.stream().map(point -> point.monitor.path(key)).distinct().count();
      List<String> parting =
          points
              .get(0)
              .monitor
              .propertyStream()
              .map(Map.Entry::getKey)
              .filter(key -> values.applyAsLong(key) > 1)
              .sorted(Comparator.comparingLong(values).reversed())
              .skip(1)
              .toList();
      MetricFigures.group(points, point -> point.name(parting))
          .forEach(
              (name, own) -> curves.add(new DelayCurve(name, own.stream().sorted(ORDER).toList())));
    }
    return curves;
  }

  double[] runLengths() {
    return points.stream().mapToDouble(Point::runLength).toArray();
  }

  double[] delays() {
    return points.stream().mapToDouble(Point::delay).toArray();
  }

  private static String text(JsonNode value) {
    return value.isNumber()
        ? Numbers.exact(value.asDouble())
        : value.isTextual() ? value.asText() : value.toString();
  }

  /**
   * Returns the delay at a run length, linear in its log between the settings on either side.
   * Beyond them it gives the nearest one, with its run length.
   */
  String at(double runLength) {
    Point before = points.get(0);
    for (Point after : points) {
      if (before.runLength <= runLength && runLength <= after.runLength) {
        double share =
            after.runLength == runLength
                ? 1
                : Math.log(runLength / before.runLength)
                    / Math.log(after.runLength / before.runLength);
        return Table.number(before.delay + share * (after.delay - before.delay));
      }
      before = after;
    }
    Point nearest = runLength > before.runLength ? before : points.get(0);
    return "- (" + Table.number(nearest.delay) + " at " + Math.round(nearest.runLength) + ")";
  }
}
