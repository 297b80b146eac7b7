package org.netmirror.internal.study;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * The combinations of a study's grid, in sorted order, and what each does to the model and the
 * methods.
 */
final class Grid {
  private static final int MAX_CELLS = 100_000;
  private static final Map<String, Kind> STAGES =
      Maps.uniqueIndex(EnumSet.range(Kind.MODEL, Kind.MONITOR), Kind::key);

  /** Each axis lists its steps; a step sets one key, or several that vary together. */
  private final List<List<List<Level>>> axes = new ArrayList<>();

  /**
   * One value of one key.
   *
   * @param axis the key as the file has it, which may name several
   * @param label its text in the tables
   */
  record Level(String axis, String key, String label, Object value) {
    /** Returns the kind of plugin that this sets, or whose parameter it sets. */
    Kind kind() {
      String prefix =
          key.contains(".") ? key.substring(0, key.indexOf('.')) : whole() ? key : Kind.MODEL.key();
      Kind kind = STAGES.get(prefix);
      if (kind == null) {
        throw new BadInputException(Spelling.unknown("stage", prefix, STAGES.keySet()));
      }
      return kind;
    }

    String parameter() {
      return key.substring(key.indexOf('.') + 1);
    }

    /** Tells whether the value is a whole plugin. */
    boolean whole() {
      return isStage(key);
    }
  }

  /** Adds a key with its values, in any of the forms that the manual lists, and returns this. */
  Grid add(String axis, Object written) {
    List<List<Level>> steps = new ArrayList<>();
    if (written instanceof Map<?, ?> named && isStage(axis)) {
      named.forEach(
          (label, value) -> steps.add(List.of(new Level(axis, axis, label.toString(), value))));
    } else if (written instanceof List<?> values) {
      values.forEach(value -> steps.add(step(axis, value)));
    }
    if (steps.isEmpty() || steps.get(0).isEmpty()) {
      throw new BadInputException("expected a list of values, such as [1, 2]");
    }
    if (steps.stream().map(step -> step.stream().map(Level::key).toList()).distinct().count() > 1) {
      throw new BadInputException("every entry must set the same keys, in the same order");
    }
    if (steps.stream().map(step -> step.stream().map(Level::label).toList()).distinct().count()
        < steps.size()) {
      throw new BadInputException("a value is listed twice");
    }
    List<Level> all = Stream.concat(firstLevels(), steps.get(0).stream()).toList();
    if (all.stream()
            .map(level -> List.of(level.kind(), level.whole(), level.parameter()))
            .distinct()
            .count()
        < all.size()) {
      throw new BadInputException("another key of the grid varies this parameter too");
    }
    if (steps.size() * axes.stream().mapToLong(List::size).reduce(1, Math::multiplyExact)
        > MAX_CELLS) {
      throw new BadInputException("the grid has more than " + Numbers.count(MAX_CELLS, "cell"));
    }
    for (int k = steps.get(0).size() - 1; k >= 0; k--) {
      int column = k;
      boolean numeric =
          steps.stream().allMatch(step -> number(step.get(column).label()).isPresent());
      steps.sort(
          Comparator.comparing(
              step -> step.get(column).label(),
              numeric
                  ? Comparator.<String>comparingDouble(Double::parseDouble)
                  : NaturalOrder::compare));
    }
    axes.add(steps);
    return this;
  }

  /** Returns one level of each key. */
  Stream<Level> firstLevels() {
    return axes.stream().flatMap(axis -> axis.get(0).stream());
  }

  /** Returns every combination; one, of nothing, for an empty grid. */
  List<List<Level>> combinations() {
    return Lists.cartesianProduct(axes).stream()
        .map(steps -> steps.stream().flatMap(List::stream).toList())
        .toList();
  }

  private static List<Level> step(String axis, Object value) {
    if (axis.contains(",")) {
      List<String> keys = Splitter.on(',').trimResults().splitToList(axis);
      if (!(value instanceof List<?> values) || values.size() != keys.size()) {
        throw new Refusal(
            "expected a list of %s values in each entry, found %s",
            keys.size(), Specs.valueText(value));
      }
      return IntStream.range(0, keys.size())
          .mapToObj(k -> level(axis, keys.get(k), values.get(k)))
          .toList();
    }
    // A map with a name is a plugin.
    return value instanceof Map<?, ?> together && !isStage(axis) && !together.containsKey("name")
        ? together.entrySet().stream()
            .map(each -> level(axis, each.getKey().toString(), each.getValue()))
            .toList()
        : List.of(level(axis, axis, value));
  }

  private static Level level(String axis, String key, Object value) {
    return new Level(axis, key, label(value), value);
  }

  private static boolean isStage(String key) {
    return STAGES.containsKey(key);
  }

  private static String label(Object value) {
    String text = Specs.valueText(value);
    return number(text).map(Numbers::exact).orElse(text);
  }

  private static Optional<Double> number(String text) {
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        ? Optional.of(Double.valueOf(text))
        : Optional.empty();
  }
}
