package org.netmirror.internal.formats.rdata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;

/**
 * R's matrices and 3-d arrays, and the classes of the package Matrix, which are told by their
 * slots.
 */
final class RMatrix {
  /** A range takes no room in the file, so its length is only declared. */
  private static final int LONGEST_RANGE = 1_000_000;

  private final RValue value;
  private final int n;
  private final MatrixSnapshot matrix;
  private final boolean symmetric;

  private RMatrix(RValue value, int n, MatrixSnapshot matrix) {
    this.value = value;
    this.n = n;
    this.matrix = matrix;
    this.symmetric = has("uplo") && !has("diag");
  }

  static List<RawSnapshot> read(RValue value, InputFile file, String origin, ReadContext reading) {
    boolean slots = value.attributes.containsKey("Dim");
    RValue sizes = value.attribute(slots ? "Dim" : "dim");
    RValue names = value.attribute(slots ? "Dimnames" : "dimnames");
    boolean stacked = sizes.length() == 3 && !slots;
    boolean timeFirst = stacked && sizes.number(0) != sizes.number(1);
    int axis = timeFirst ? 1 : 0;
    int n =
        ReadContext.declaredVertices(
            file, (long) sizes.number(axis), (long) sizes.number(axis + 1));
    int m =
        stacked ? ReadContext.declaredSnapshots(file, (long) sizes.number(timeFirst ? 0 : 2)) : 1;
    List<String> rows = names.item(axis).strings;
    List<String> columns = names.item(axis + 1).strings;
    if ((!slots && value.length() != (long) n * n * m)
        || (!rows.isEmpty() && rows.size() != n)
        || (!columns.isEmpty() && columns.size() != n)
        || value.inherits("integer64")
        || Stream.concat(Stream.of(value), value.attributes.values().stream())
            .anyMatch(part -> part.isRange() && part.length() > Math.max(n + 1, LONGEST_RANGE))) {
      throw new BadInputException(
          origin + ": it is not a numeric or logical matrix of its declared size");
    }
    List<MatrixSnapshot> matrices =
        IntStream.range(0, m)
            .mapToObj(
                t ->
                    new MatrixSnapshot(
                        origin + (stacked ? ", matrix " + (t + 1) : ""), n, rows, columns, reading))
            .toList();
    if (slots) {
      new RMatrix(value, n, matrices.get(0)).fill();
    } else if (timeFirst) {
      value.forEachEntry(m, (t, rest, entry) -> matrices.get(t).set(rest % n, rest / n, entry));
    } else {
      value.forEachEntry(n, (i, rest, entry) -> matrices.get(rest / n).set(i, rest % n, entry));
    }
    IntStream.range(0, m)
        .forEach(t -> matrices.get(t).raw().label = names.item(timeFirst ? 0 : 2).string(t));
    return matrices.stream().map(MatrixSnapshot::raw).toList();
  }

  private void fill() {
    if (has("p")) {
      compressed();
    } else if (has("i") && has("j")) {
      triplets();
    } else if (has("perm") && !has("x")) {
      boolean byColumn = value.attribute("margin").number(0) == 2;
      for (int k = 0; k < n; k++) {
        int other = index(value.attribute("perm").number(k) - 1);
        set(byColumn ? other : k, byColumn ? k : other, 1);
      }
    } else if (has("uplo") || !has("diag")) {
      // What has a diagonal but no triangle is a diagonal matrix, without edges.
      dense();
    }
  }

  private void compressed() {
    boolean byColumn = has("i");
    RValue indices = value.attribute(byColumn ? "i" : "j");
    RValue starts = value.attribute("p");
    for (int major = 0, e = 0; major < n; major++) {
      for (; e != starts.number(major + 1); e++) {
        int minor = index(indices.number(e));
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
          (long) index(value.attribute("i").number(e)) * n + index(value.attribute("j").number(e)),
          entry(e),
          real ? Double::sum : Double::max);
    }
    sums.forEach((place, sum) -> set((int) (place / n), (int) (place % n), sum));
  }

  private void dense() {
    RValue entries = value.attribute("x");
    boolean triangle = has("uplo");
    boolean upper = value.attribute("uplo").string(0).equals("U");
    if (entries.length() == (long) n * n) {
      entries.forEachEntry(
          n,
          (i, j, entry) -> {
            if (!triangle || (upper ? i <= j : i >= j)) {
              set(i, j, entry);
            }
          });
    } else if (triangle && entries.length() == n * (n + 1L) / 2) {
      for (int j = 0, e = 0; j < n; j++) {
        for (int i = upper ? 0 : j; i < (upper ? j + 1 : n); i++) {
          set(i, j, entries.number(e++));
        }
      }
    } else {
      throw damaged();
    }
  }

  private void set(int i, int j, double entry) {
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

  private int index(double index) {
    if (!(index >= 0 && index < n)) {
      throw damaged();
    }
    return (int) index;
  }

  private boolean has(String slot) {
    return value.attributes.containsKey(slot);
  }

  private BadInputException damaged() {
    return new BadInputException(
        matrix.raw().origin
            + ": the matrix of class "
            + Spelling.quote(value.attribute("class").string(0))
            + " is damaged or not real; convert it with as.matrix(x)");
  }
}
