package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Says which axes of an array are the sources, the targets, the times and the layers. An axis that
 * the array lacks is -1.
 */
record ArrayAxes(int source, int target, int time, int layer) {
  private static final int FEWEST_TIMES = 3;

  /** An axis so many times as long as the other is taken for time. */
  private static final int LONGER = 3;

  /** Takes the axes from --axes, or else from the shape. */
  static ArrayAxes of(ArrayShape shape, Place origin, ReadContext reading) {
    if (!reading.options.texts(Option.AXES).isEmpty()) {
      return given(shape, origin, reading.options.texts(Option.AXES));
    }
    if (shape.rank() == 2) {
      return new ArrayAxes(0, 1, -1, -1);
    }
    List<ArrayAxes> possible = possible(shape);
    if (possible.isEmpty()) {
      throw new Refusal(
          "%s: the array is %s, but two neighbouring axes must be the vertices, and so of one"
              + " length; %s names others, as in %s",
          origin, shape, Option.AXES, Option.AXES.with("source,time,target"));
    }
    if (shape.rank() == 4) {
      return layered(shape, possible, origin, reading);
    }
    ArrayAxes taken = possible.get(shape.cubeHasTimeFirst() ? possible.size() - 1 : 0);
    if (possible.size() == 1) {
      reading.log.note("axes: %s", taken.flag());
    } else {
      reading.log.warn(
          "the array is %s, so its shape does not tell which axis is time; the %s was taken."
              + " Say which with %s",
          shape, taken.time == 0 ? "first" : "last", flags(possible));
    }
    return taken;
  }

  /** Returns each way to read an array of 3 or 4 axes with two neighbours as the vertices. */
  static List<ArrayAxes> possible(ArrayShape shape) {
    List<ArrayAxes> possible = new ArrayList<>();
    for (int source = 0; source + 1 < shape.rank(); source++) {
      if (shape.size(source) > 1 && shape.size(source) == shape.size(source + 1)) {
        int first = source == 0 ? 2 : 0;
        int second = shape.rank() == 3 ? -1 : source == 2 ? 1 : 3;
        possible.add(new ArrayAxes(source, source + 1, first, second));
        if (second >= 0) {
          possible.add(new ArrayAxes(source, source + 1, second, first));
        }
      }
    }
    return possible;
  }

  private static ArrayAxes given(ArrayShape shape, Place origin, List<String> roles) {
    ArrayAxes axes =
        new ArrayAxes(
            roles.indexOf("source"),
            roles.indexOf("target"),
            roles.indexOf("time"),
            roles.indexOf("layer"));
    Message said =
        Message.of(
            "%s: the array is %s, but %s",
            origin, shape, Option.AXES.with(String.join(",", roles)));
    if (roles.size() != shape.rank()) {
      throw new Refusal("%s names %s axes", said, roles.size());
    }
    if (axes.source < 0
        || axes.target < 0
        || roles.contains("vertex")
        || Set.copyOf(roles).size() < roles.size()) {
      throw new Refusal(
          "%s must name source and target once, and time and layer at most once; vertex is for %s",
          said, Option.SIGNALS);
    }
    if (shape.rank() > 2 && shape.size(axes.source) != shape.size(axes.target)) {
      throw new Refusal("%s makes the sources and targets differ in number", said);
    }
    return axes;
  }

  /** A sign of the right axes, and the words for it. */
  private record Clue(Message reason, Predicate<ArrayAxes> holds) {}

  /** Narrows the ways by each clue that some of them have, until one is left. */
  private static ArrayAxes layered(
      ArrayShape shape, List<ArrayAxes> possible, Place origin, ReadContext reading) {
    int times = reading.options.texts(Option.TIMES).size();
    List<ArrayAxes> left = possible;
    for (Clue clue :
        List.of(
            new Clue(
                Message.of("sources and targets have the same names"),
                axes ->
                    !shape.names(axes.source).isEmpty()
                        && shape.names(axes.source).equals(shape.names(axes.target))),
            new Clue(
                Message.of("a series has at least %s times", FEWEST_TIMES),
                axes -> shape.size(axes.time) >= FEWEST_TIMES),
            new Clue(
                Message.of("%s gives %s times", Option.TIMES, times),
                axes -> shape.size(axes.time) == times),
            new Clue(
                Message.of("the names of that axis are times"), axes -> axes.hasNamedTimes(shape)),
            new Clue(
                Message.of(
                    "the axis of time is at least %s times as long as that of the layers", LONGER),
                axes -> shape.size(axes.time) / LONGER >= shape.size(axes.layer)))) {
      List<ArrayAxes> fitting = left.stream().filter(clue.holds).toList();
      if (fitting.size() == 1) {
        reading.log.note(
            "axes of the %s array: %s, as %s; %s says otherwise",
            shape, fitting.get(0).flag(), clue.reason, Option.AXES);
        return fitting.get(0);
      }
      left = fitting.isEmpty() ? left : fitting;
    }
    throw new Refusal(
        "%s: the array is %s, which does not tell the times from the layers; give %s",
        origin, shape, flags(left));
  }

  /** Names that only count, as 1, 2, 3 do, suit layers as well, unless those have words. */
  private boolean hasNamedTimes(ArrayShape shape) {
    List<String> names = shape.names(time);
    boolean counting =
        IntStream.range(0, names.size())
            .allMatch(k -> names.get(k).equals(Integer.toString(k + 1)));
    return !names.isEmpty()
        && names.stream().allMatch(Dates::looksLikeTime)
        && (!counting || !shape.names(layer).stream().allMatch(Dates::looksLikeTime));
  }

  private static Message flags(List<ArrayAxes> ways) {
    return Message.join(" or ", ways.stream().map(axes -> Option.AXES.with(axes.flag())));
  }

  private String flag() {
    Map<Integer, String> roles = new TreeMap<>(Map.of(source, "source", target, "target"));
    roles.put(time, "time");
    roles.put(layer, "layer");
    roles.remove(-1);
    return String.join(",", roles.values());
  }
}
