package org.netmirror.internal.formats.rdata;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;

/**
 * R's .RData and .rds: a list of matrices, dense or from the package Matrix; an n × n × m array; or
 * one matrix.
 */
public final class RDataFile {
  private final InputFile file;
  private final ReadContext reading;

  public RDataFile(InputFile file, ReadContext reading) {
    this.file = file;
    this.reading = reading;
  }

  public List<RawSnapshot> read() throws IOException {
    Map<String, RValue> objects = RStream.read(file);
    List<String> series =
        objects.entrySet().stream()
            .filter(object -> isSeries(object.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> found =
        series.isEmpty()
            ? objects.entrySet().stream()
                .filter(object -> isMatrix(object.getValue()))
                .map(Map.Entry::getKey)
                .toList()
            : series;
    if (found.size() != 1) {
      throw file.error(
          (found.isEmpty()
                  ? "it holds no list of matrices and no 3-d array"
                  : "it holds several candidates, " + String.join(", ", found))
              + "; save the adjacency matrices alone with saveRDS, or a data frame with write.csv");
    }
    reading.log().note("R data: " + found.get(0));
    RValue object = requireNonNull(objects.get(found.get(0)));
    if (object.items.isEmpty()) {
      return matrices(object, file.name());
    }
    ReadContext.declaredSnapshots(file, object.items.size());
    return IntStream.range(0, object.items.size())
        .mapToObj(
            t -> {
              RawSnapshot snapshot =
                  matrices(object.item(t), file.name() + ", matrix " + (t + 1)).get(0);
              snapshot.label = object.attribute("names").string(t);
              return snapshot;
            })
        .toList();
  }

  private static boolean isSeries(RValue value) {
    return value.items.isEmpty()
        ? value.attribute("dim").length() == 3
        : value.items.stream().allMatch(RDataFile::isMatrix);
  }

  private static boolean isMatrix(RValue value) {
    return value.attribute("dim").length() == 2 || value.attribute("Dim").length() == 2;
  }

  private List<RawSnapshot> matrices(RValue value, String origin) {
    boolean sparse = value.attributes.containsKey("Dim");
    RValue sizes = value.attribute(sparse ? "Dim" : "dim");
    RValue names = value.attribute(sparse ? "Dimnames" : "dimnames");
    boolean stacked = sizes.length() == 3 && !sparse;
    boolean timeFirst = stacked && sizes.number(0) != sizes.number(1);
    int axis = timeFirst ? 1 : 0;
    int n =
        ReadContext.declaredVertices(
            file, (long) sizes.number(axis), (long) sizes.number(axis + 1));
    int m =
        stacked ? ReadContext.declaredSnapshots(file, (long) sizes.number(timeFirst ? 0 : 2)) : 1;
    List<String> rows = names.item(axis).strings;
    List<String> columns = names.item(axis + 1).strings;
    if ((!sparse && value.length() != (long) n * n * m)
        || (!rows.isEmpty() && rows.size() != n)
        || (!columns.isEmpty() && columns.size() != n)) {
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
    if (sparse) {
      compressedColumns(value, n, matrices.get(0));
    } else if (timeFirst) {
      value.forEachEntry(m, (t, rest, entry) -> matrices.get(t).set(rest % n, rest / n, entry));
    } else {
      value.forEachEntry(n, (i, rest, entry) -> matrices.get(rest / n).set(i, rest % n, entry));
    }
    IntStream.range(0, m)
        .forEach(t -> matrices.get(t).raw().label = names.item(timeFirst ? 0 : 2).string(t));
    return matrices.stream().map(MatrixSnapshot::raw).toList();
  }

  private static void compressedColumns(RValue value, int n, MatrixSnapshot matrix) {
    String type = value.attribute("class").string(0);
    if (!type.matches("[dln][gst]CMatrix")) {
      throw new BadInputException(
          matrix.raw().origin
              + ": the class "
              + Spelling.quote(type)
              + " is not read; convert it with as(x, \"CsparseMatrix\") or as.matrix(x)");
    }
    RValue rows = value.attribute("i");
    RValue starts = value.attribute("p");
    RValue entries = value.attribute("x");
    for (int j = 0, e = 0; j < n; j++) {
      for (; e != starts.number(j + 1); e++) {
        double i = rows.number(e);
        if (!(i >= 0 && i < n)) {
          throw new BadInputException(matrix.raw().origin + ": the sparse matrix is damaged");
        }
        double entry = type.charAt(0) == 'n' ? 1 : entries.number(e);
        matrix.set((int) i, j, entry);
        if (type.charAt(1) == 's' && i != j) {
          matrix.set(j, (int) i, entry);
        }
      }
    }
  }
}
