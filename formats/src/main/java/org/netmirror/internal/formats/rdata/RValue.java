package org.netmirror.internal.formats.rdata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.Graph;

/**
 * An R object as data. Numbers are kept sparsely, since only later attributes tell that they are a
 * matrix.
 */
final class RValue {
  /** The elements of a list or pairlist. */
  final List<RValue> items = new ArrayList<>();

  /** The elements of a character vector, a symbol's name, or the tags of a pairlist. */
  List<String> strings = new ArrayList<>();

  final Map<String, RValue> attributes = new HashMap<>();

  private int[] positions = new int[0];
  private double[] values = new double[0];
  private int stored;
  private int length;
  private boolean range;

  /** Whether the numbers are doubles, not integers or logicals. */
  boolean real;

  boolean isNull;

  /** Tells whether this is NULL or a single NA. */
  boolean isMissing() {
    return isNull
        || (size() == 1 && items.isEmpty() && Double.isNaN(number(0)) && string(0).isEmpty());
  }

  /** Makes this R's compact range, which takes no memory however long it is. */
  void setRange(int count, double first, double step) {
    range = true;
    length = count;
    values = new double[] {first, step};
  }

  boolean isRange() {
    return range;
  }

  /** Returns how many numbers take memory. */
  int stored() {
    return stored;
  }

  int length() {
    return length;
  }

  void addNumber(double value) {
    // The NA of integer64 has the bits of -0.0.
    if (Double.doubleToRawLongBits(value) != 0) {
      if (stored == values.length) {
        positions = Arrays.copyOf(positions, 2 * stored + 2);
        values = Arrays.copyOf(values, 2 * stored + 2);
      }
      positions[stored] = length;
      values[stored++] = value;
    }
    length++;
  }

  /** Returns a number, or NaN past the last. */
  double number(int index) {
    if (index < 0 || index >= length) {
      return Double.NaN;
    }
    if (range) {
      return values[0] + index * values[1];
    }
    int at = stored == length ? index : Arrays.binarySearch(positions, 0, stored, index);
    return at < 0 ? 0 : values[at];
  }

  /**
   * Visits the numbers that are not zero as the entries of a matrix with so many rows, column by
   * column.
   */
  void forEachEntry(int rows, Graph.EdgeVisitor visitor) {
    for (int k = 0; range && k < length; k++) {
      visitor.visit(k % rows, k / rows, number(k));
    }
    for (int k = 0; k < stored; k++) {
      visitor.visit(positions[k] % rows, positions[k] / rows, values[k]);
    }
  }

  /** Returns an attribute; an empty value if there is none. */
  RValue attribute(String name) {
    return attributes.getOrDefault(name, new RValue());
  }

  /** Returns an element; an empty value if there is none. */
  RValue item(int index) {
    return index < items.size() ? items.get(index) : new RValue();
  }

  String string(int index) {
    return index < strings.size() ? strings.get(index) : "";
  }

  /** Returns the element of a list with this name; an empty value if there is none. */
  RValue member(String name) {
    int index = attribute("names").strings.indexOf(name);
    return index < 0 ? new RValue() : item(index);
  }

  boolean inherits(String type) {
    return attribute("class").strings.contains(type);
  }

  /** Returns the length of a vector of numbers or strings. */
  int size() {
    return Math.max(length, strings.size());
  }
}
