package org.netmirror.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The department, class or region of each vertex. Groups are numbered from 0, in the order of their
 * names.
 */
public final class VertexGroups {
  /** A table of the volume between every two groups takes the square of this. */
  private static final int MOST = 1000;

  /** Whole numbers go by their size, and before other names. */
  private static final Comparator<String> ORDER =
      Comparator.comparingInt(
              (String name) -> name.matches("\\d+") ? name.length() : Integer.MAX_VALUE)
          .thenComparing(Comparator.naturalOrder());

  private final String kind;
  private final List<String> names;
  private final int[] numbers;

  /** Takes what the groups are, such as "class", and the name of each vertex's group. */
  public VertexGroups(String kind, List<String> ofEachVertex) {
    this.kind = kind;
    this.names = ofEachVertex.stream().distinct().sorted(ORDER).toList();
    if (names.size() > MOST) {
      throw new BadInputException(
          "'"
              + kind
              + "' makes "
              + Numbers.count(names.size(), "group")
              + ", and the limit is "
              + Numbers.grouped(MOST));
    }
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    this.numbers = ofEachVertex.stream().mapToInt(places::get).toArray();
  }

  /** Returns what the groups are. */
  public String kind() {
    return kind;
  }

  /** Returns the name of each group. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of a vertex's group. */
  public int of(int vertex) {
    return numbers[vertex];
  }

  /** Returns the name of a vertex's group. */
  public String nameOf(int vertex) {
    return names.get(numbers[vertex]);
  }

  int vertices() {
    return numbers.length;
  }
}
