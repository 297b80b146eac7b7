package org.netmirror.internal.study;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Spelling;

/**
 * The combinations of a study's grid, in sorted order, and what each does to the model and the
 * methods.
 */
final class Grid {
  private static final String MODEL = Kind.MODEL.key();
  private static final int MAX_CELLS = 100_000;

  private final Map<String, List<Level>> axes = new LinkedHashMap<>();

  /** One value of one key, with its text in the tables. */
  record Level(String key, String label, Object value) {
    /** Returns the kind of plugin whose parameter this sets. */
    Kind kind() {
      String prefix = key.contains(".") ? key.substring(0, key.indexOf('.')) : MODEL;
      List<Kind> kinds = Stream.concat(Stream.of(Kind.MODEL), Kind.ofMethod().stream()).toList();
      return kinds.stream()
          .filter(kind -> kind.key().equals(prefix))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      Spelling.unknown("stage", prefix, kinds.stream().map(Kind::key).toList())));
    }

    String parameter() {
      return key.substring(key.indexOf('.') + 1);
    }

    boolean wholeModel() {
      return key.equals(MODEL);
    }
  }

  /**
   * Adds a key with a list of values; the key "model" takes whole models, also as a map from label
   * to model.
   */
  void add(String key, Object written) {
    List<Level> levels = new ArrayList<>();
    if (written instanceof Map<?, ?> named && key.equals(MODEL)) {
      named.forEach((label, value) -> levels.add(new Level(key, label.toString(), value)));
    } else if (written instanceof List<?> values) {
      values.forEach(value -> levels.add(new Level(key, label(value), value)));
    }
    if (levels.isEmpty()) {
      throw new BadInputException("expected a list of values, such as [1, 2]");
    }
    if (levels.stream().map(Level::label).distinct().count() < levels.size()) {
      throw new BadInputException("a value is listed twice");
    }
    Level added = levels.get(0);
    Kind kind = added.kind();
    if (axes.values().stream()
        .map(other -> other.get(0))
        .anyMatch(other -> other.kind() == kind && other.parameter().equals(added.parameter()))) {
      throw new BadInputException("another key of the grid varies this parameter too");
    }
    if (levels.size() * axes.values().stream().mapToLong(List::size).reduce(1, Math::multiplyExact)
        > MAX_CELLS) {
      throw new BadInputException("the grid has more than " + Numbers.count(MAX_CELLS, "cell"));
    }
    boolean numeric = levels.stream().allMatch(level -> number(level.label()).isPresent());
    levels.sort(
        numeric
            ? Comparator.comparingDouble(level -> Double.parseDouble(level.label()))
            : Comparator.comparing(Level::label, NaturalOrder::compare));
    axes.put(key, levels);
  }

  List<String> keys() {
    return List.copyOf(axes.keySet());
  }

  /** Returns every combination; one, of nothing, for an empty grid. */
  List<List<Level>> combinations() {
    return Lists.cartesianProduct(List.copyOf(axes.values()));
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
