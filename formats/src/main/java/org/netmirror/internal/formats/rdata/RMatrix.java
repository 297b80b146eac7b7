package org.netmirror.internal.formats.rdata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ArrayEntries;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * R's matrices and arrays, and the classes of the package Matrix, which are told by their slots.
 */
final class RMatrix {
  /** A range takes no room in the file, so its length is only declared. */
  private static final int LONGEST_RANGE = 1_000_000;

  private final RValue value;
  private final Place origin;
  private final int rows;
  private final int columns;
  private final ArrayEntries matrix;
  private final boolean symmetric;

  private RMatrix(RValue value, Place origin, ArrayShape shape, ArrayEntries matrix) {
    this.value = value;
    this.origin = origin;
    this.rows = (int) shape.size(0);
    this.columns = (int) shape.size(1);
    this.matrix = matrix;
    this.symmetric = has("uplo") && !has("diag");
  }

  /** Returns the sizes of an array; anything else has no axes. */
  static ArrayShape shape(RValue value) {
    RValue sizes = value.attribute(value.attributes.containsKey("Dim") ? "Dim" : "dim");
    return ArrayShape.of(
        IntStream.range(0, sizes.length() > 4 ? 0 : sizes.length())
            .mapToLong(k -> (long) sizes.number(k))
            .toArray());
  }

  static void read(RValue value, InputFile file, Place origin, String label, Intake intake) {
    boolean slots = value.attributes.containsKey("Dim");
    ArrayShape shape = shape(value);
    boolean signals = intake.reading().options.ofSignals();
    RValue dimnames = value.attribute(slots ? "Dimnames" : "dimnames");
    List<List<String>> names = new ArrayList<>();
    IntStream.range(0, shape.rank()).forEach(axis -> names.add(dimnames.item(axis).strings));
    if (signals && names.get(0).isEmpty()) {
      names.set(0, RColumn.index(value));
    }
    IntPredicate misnamed =
        axis -> !names.get(axis).isEmpty() && names.get(axis).size() != shape.size(axis);
    long longest = Math.max(shape.size(0) + 1, LONGEST_RANGE);
    if ((slots ? shape.rank() != 2 : value.length() != shape.entries())
        || IntStream.range(0, shape.rank()).anyMatch(misnamed)
        || value.inherits("integer64")
        || Stream.concat(Stream.of(value), value.attributes.values().stream())
            .anyMatch(part -> part.isRange() && part.length() > longest)) {
      throw new Refusal("%s: it is not a numeric or logical matrix of its declared size", origin);
    }
    UnaryOperator<List<String>> mend = given -> RColumn.vertexNames(given, intake.reading().log);
    ArrayEntries entries = ArrayEntries.of(file, origin, shape.named(names), mend, intake);
    if (slots) {
      new RMatrix(value, origin, shape, entries).fill(signals);
    } else {
      value.forEachEntry(1, (row, position, entry) -> entries.setAt(position, entry));
    }
    entries.finish(label);
  }

  /** Only signals have a use for a diagonal that is stored apart, or is all ones. */
  private void fill(boolean withDiagonal) {
    if (rows != columns && (has("uplo") || has("diag"))) {
      throw damaged();
    }
    boolean unit = value.attribute("diag").string(0).equals("U");
    boolean onlyDiagonal = has("diag") && !has("uplo");
    if (has("p")) {
      compressed();
    } else if (has("i") && has("j")) {
      triplets();
    } else if (has("perm") && !has("x")) {
      boolean byColumn = value.attribute("margin").number(0) == 2;
      for (int k = 0; k < (byColumn ? columns : rows); k++) {
        int other = index(value.attribute("perm").number(k) - 1, byColumn ? rows : columns);
        set(byColumn ? other : k, byColumn ? k : other, 1);
      }
    } else if (!onlyDiagonal) {
      dense();
    }
    for (int k = 0; withDiagonal && (unit || onlyDiagonal) && k < rows; k++) {
      matrix.set(k, k, unit ? 1 : entry(k));
    }
  }

  private void compressed() {
    boolean byColumn = has("i");
    RValue indices = value.attribute(byColumn ? "i" : "j");
    RValue starts = value.attribute("p");
    for (int major = 0, e = 0; major < (byColumn ? columns : rows); major++) {
      for (; e != starts.number(major + 1); e++) {
        int minor = index(indices.number(e), byColumn ? rows : columns);
        set(byColumn ? minor : major, byColumn ? major : minor, entry(e));
      }
    }
  }

  /** Triplets at one place add up, or are one entry if they are logical. */
  private void triplets() {
    Map<Long, Double> sums = new LinkedHashMap<>();
    boolean real = value.attribute("x").real;
    for (int e = 0; e < value.attribute("i").length(); e++) {
      sums.merge(
          (long) index(value.attribute("i").number(e), rows) * columns
              + index(value.attribute("j").number(e), columns),
          entry(e),
          real ? Double::sum : Double::max);
    }
    sums.forEach((place, sum) -> set((int) (place / columns), (int) (place % columns), sum));
  }

  private void dense() {
    RValue entries = value.attribute("x");
    boolean triangle = has("uplo");
    boolean upper = value.attribute("uplo").string(0).equals("U");
    if (entries.length() == (long) rows * columns) {
      entries.forEachEntry(
          rows,
          (i, j, entry) -> {
            if (!triangle || (upper ? i <= j : i >= j)) {
              set(i, j, entry);
            }
          });
    } else if (triangle && entries.length() == rows * (rows + 1L) / 2) {
      for (int j = 0, e = 0; j < rows; j++) {
        for (int i = upper ? 0 : j; i < (upper ? j + 1 : rows); i++) {
          set(i, j, entries.number(e++));
        }
      }
    } else {
      throw damaged();
    }
  }

  private void set(int i, int j, double entry) {
    if (i == j && value.attribute("diag").string(0).equals("U")) {
      return;
    }
    matrix.set(i, j, entry);
    if (symmetric && i != j) {
      matrix.set(j, i, entry);
    }
  }

  private double entry(int e) {
    if (!has("x")) {
      return 1;
    }
    if (e >= value.attribute("x").length()) {
      throw damaged();
    }
    return value.attribute("x").number(e);
  }

  private int index(double index, int size) {
    if (!(index >= 0 && index < size)) {
      throw damaged();
    }
    return (int) index;
  }

  private boolean has(String slot) {
    return value.attributes.containsKey(slot);
  }

  private BadInputException damaged() {
    return new Refusal(
        "%s: the matrix of class %s is damaged or not real; convert it with as.matrix(x)",
        origin, Spelling.quote(value.attribute("class").string(0)));
  }
}
