package org.netmirror.internal.formats.numpy;

import com.google.common.primitives.Doubles;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;

/** One matrix as scipy.sparse.save_npz writes it: csr, csc, coo, bsr or dia. */
final class SciPyMatrix {
  /** The heap that a stored number takes until it stands in a graph. */
  private static final int BYTES_A_NUMBER = 40;

  private final NpzFile archive;
  private final InputFile file;

  /** The numbers of an array, with the last axis running fastest. */
  private static final class Flat {
    final List<Long> shape;
    final double[] values;

    Flat(List<Long> shape, double[] values) {
      this.shape = shape;
      this.values = values;
    }
  }

  private SciPyMatrix(NpzFile archive, InputFile file) {
    this.archive = archive;
    this.file = file;
  }

  static RawSnapshot read(NpzFile archive, InputFile file, ReadContext reading) throws IOException {
    return new SciPyMatrix(archive, file).snapshot(reading);
  }

  private RawSnapshot snapshot(ReadContext reading) throws IOException {
    double[] shape = array("shape").values;
    if (shape.length != 2) {
      throw file.error("the sparse array must have two axes");
    }
    int n = ReadContext.declaredVertices(file, (long) shape[0], (long) shape[1]);
    MatrixSnapshot matrix = new MatrixSnapshot(file.name(), n, reading);
    String format;
    try (DataInputStream in = archive.open("format")) {
      NpyHeader.read(file, in);
      format = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
    }
    reading.log().note("sparse matrices of SciPy");
    Flat data = array("data");
    switch (format) {
      case "csr", "csc", "bsr" -> compressed(format.equals("csc"), data, n, matrix);
      case "coo" -> coordinates(data.values, n, matrix);
      case "dia" -> diagonals(data, n, matrix);
      default ->
          throw file.error(
              "the sparse format "
                  + Spelling.quote(format)
                  + " is not read; convert it with tocsr()");
    }
    return matrix.raw();
  }

  /** A plain entry is a block of one row and one column. */
  private void compressed(boolean byColumn, Flat data, int n, MatrixSnapshot matrix)
      throws IOException {
    long height = data.shape.size() == 3 ? data.shape.get(1) : 1;
    long width = data.shape.size() == 3 ? data.shape.get(2) : 1;
    double[] starts = array("indptr").values;
    double[] indices = array("indices").values;
    require(
        height > 0
            && width > 0
            && (starts.length - 1) * height == n
            && indices.length * height * width == data.values.length);
    for (int major = 0, e = 0, at = 0; major < starts.length - 1; major++) {
      for (; e != starts[major + 1]; e++) {
        require(e < indices.length);
        for (long k = 0; k < height * width; k++) {
          int i = (int) (major * height + k / width);
          int j = index(indices[e] * (double) width + (double) (k % width), n);
          matrix.set(byColumn ? j : i, byColumn ? i : j, data.values[at++]);
        }
      }
    }
  }

  private void coordinates(double[] data, int n, MatrixSnapshot matrix) throws IOException {
    double[] places =
        archive.has("coords")
            ? array("coords").values
            : Doubles.concat(array("row").values, array("col").values);
    require(places.length == 2L * data.length);
    for (int e = 0; e < data.length; e++) {
      matrix.set(index(places[e], n), index(places[data.length + e], n), data[e]);
    }
  }

  private void diagonals(Flat data, int n, MatrixSnapshot matrix) throws IOException {
    double[] offsets = array("offsets").values;
    require(data.shape.size() == 2 && data.shape.get(0) == offsets.length);
    for (int e = 0; e < data.values.length; e++) {
      int length = data.values.length / offsets.length;
      int j = e % length;
      double i = j - offsets[e / length];
      if (i >= 0 && i < n && j < n) {
        matrix.set((int) i, j, data.values[e]);
      }
    }
  }

  private Flat array(String name) throws IOException {
    try (DataInputStream in = archive.open(name)) {
      NpyHeader header = NpyHeader.read(file, in);
      int width = header.width(file);
      double count =
          header.shape().stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
      if (count
          > (double)
              Math.min(Integer.MAX_VALUE / 16, Runtime.getRuntime().maxMemory() / BYTES_A_NUMBER)) {
        throw file.error(
            "it declares "
                + Numbers.count((long) count, "number")
                + " in "
                + name
                + ", too many for Java's memory limit; if that is right, give it more, as in"
                + " JAVA_OPTS=-Xmx8g");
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
