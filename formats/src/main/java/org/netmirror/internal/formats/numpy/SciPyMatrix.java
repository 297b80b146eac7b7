package org.netmirror.internal.formats.numpy;

import com.google.common.primitives.Doubles;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmirror.data.Graph;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ArrayEntries;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Spelling;

/** One matrix as scipy.sparse.save_npz writes it: csr, csc, coo, bsr or dia. */
record SciPyMatrix(NpzFile archive, InputFile file) {
  /** The heap that a stored number takes until it stands in a graph. */
  private static final int BYTES_A_NUMBER = 40;

  /** The numbers of an array, with the last axis running fastest. */
  private static final class Flat {
    final List<Long> shape;
    final double[] values;

    Flat(List<Long> shape, double[] values) {
      this.shape = shape;
      this.values = values;
    }
  }

  void read(Intake intake) throws IOException {
    double[] shape = array("shape").values;
    if (shape.length != 2) {
      throw file.error("the sparse array must have two axes");
    }
    ArrayShape sizes = ArrayShape.of((long) shape[0], (long) shape[1]);
    ArrayEntries matrix = ArrayEntries.of(file, file.place(), sizes, intake);
    int rows = (int) shape[0];
    int columns = (int) shape[1];
    String format;
    try (DataInputStream in = archive.open("format")) {
      NpyHeader.read(file, in);
      format = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
    }
    intake.reading().log.note("sparse matrices of SciPy");
    Flat data = array("data");
    switch (format) {
      case "csr", "bsr" -> compressed(data, rows, columns, matrix::set);
      case "csc" -> compressed(data, columns, rows, (j, i, entry) -> matrix.set(i, j, entry));
      case "coo" -> coordinates(data.values, rows, columns, matrix);
      case "dia" -> diagonals(data, rows, columns, matrix);
      default ->
          throw file.error(
              "the sparse format %s is not read; convert it with tocsr()", Spelling.quote(format));
    }
    matrix.finish("");
  }

  /** A plain entry is a block of one row and one column. */
  private void compressed(Flat data, int majors, int minors, Graph.EdgeVisitor matrix)
      throws IOException {
    long height = data.shape.size() == 3 ? data.shape.get(1) : 1;
    long width = data.shape.size() == 3 ? data.shape.get(2) : 1;
    double[] starts = array("indptr").values;
    double[] indices = array("indices").values;
    require(
        height > 0
            && width > 0
            && (starts.length - 1) * height == majors
            && indices.length * height * width == data.values.length);
    for (int major = 0, e = 0, at = 0; major < starts.length - 1; major++) {
      for (; e != starts[major + 1]; e++) {
        require(e < indices.length);
        for (long k = 0; k < height * width; k++) {
          int i = (int) (major * height + k / width);
          int j = index(indices[e] * (double) width + (double) (k % width), minors);
          matrix.visit(i, j, data.values[at++]);
        }
      }
    }
  }

  private void coordinates(double[] data, int rows, int columns, ArrayEntries matrix)
      throws IOException {
    double[] places =
        archive.has("coords")
            ? array("coords").values
            : Doubles.concat(array("row").values, array("col").values);
    require(places.length == 2L * data.length);
    for (int e = 0; e < data.length; e++) {
      matrix.set(index(places[e], rows), index(places[data.length + e], columns), data[e]);
    }
  }

  private void diagonals(Flat data, int rows, int columns, ArrayEntries matrix) throws IOException {
    double[] offsets = array("offsets").values;
    require(data.shape.size() == 2 && data.shape.get(0) == offsets.length);
    for (int e = 0; e < data.values.length; e++) {
      int length = data.values.length / offsets.length;
      int j = e % length;
      double i = j - offsets[e / length];
      if (i >= 0 && i < rows && j < columns) {
        matrix.set((int) i, j, data.values[e]);
      }
    }
  }

  private Flat array(String name) throws IOException {
    try (DataInputStream in = archive.open(name)) {
      NpyHeader header = NpyHeader.read(file, in);
      int width = header.width(file);
      double count = header.arrayShape().entries();
      long most =
          Math.min(Integer.MAX_VALUE / 16, Runtime.getRuntime().maxMemory() / BYTES_A_NUMBER);
      if (count > (double) most) {
        throw file.error(
            "it declares %s in %s, %s",
            Numbers.count((long) count, "number"), name, Limits.PAST_MEMORY);
      }
      int length = (int) count;
      ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(length * width)).order(header.order());
      require(bytes.capacity() == length * width && in.read() < 0);
      double[] values = new double[length];
      ToDoubleFunction<ByteBuffer> next = header.decoder();
      for (int k = 0; k < values.length; k++) {
        values[header.fortran() ? rowMajor(k, header.shape()) : k] = next.applyAsDouble(bytes);
      }
      return new Flat(header.shape(), values);
    }
  }

  private static int rowMajor(int columnMajor, List<Long> shape) {
    long rest = columnMajor;
    long place = 0;
    for (long size : shape) {
      place = place * size + rest % size;
      rest /= size;
    }
    return (int) place;
  }

  private int index(double index, int n) {
    require(index >= 0 && index < n);
    return (int) index;
  }

  private void require(boolean holds) {
    if (!holds) {
      throw file.error("the sparse matrix is damaged: its arrays do not fit each other");
    }
  }
}
