package org.netmirror.internal.formats.numpy;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;

/** NumPy's .npy: one matrix, or an array of them. Pickled objects are never loaded. */
public final class NumpyFile {

  private NumpyFile() {}

  public static List<RawSnapshot> read(InputFile file, ReadContext reading) throws IOException {
    try (DataInputStream in = new DataInputStream(file.open())) {
      return read(file, file.name(), in, reading);
    }
  }

  static List<RawSnapshot> read(
      InputFile file, String origin, DataInputStream in, ReadContext reading) throws IOException {
    NpyHeader header = NpyHeader.read(file, in);
    int width = header.width(file);
    List<Long> shape = header.shape();
    int axes = shape.size();
    if (axes != 2 && axes != 3) {
      throw file.error("the array must have the shape (n, n) or (m, n, n)");
    }
    long[] sizes = {axes == 2 ? 1 : shape.get(0), shape.get(axes - 2), shape.get(axes - 1)};
    boolean timeLast = sizes[1] != sizes[2] && sizes[0] == sizes[1];
    int n = ReadContext.declaredVertices(file, sizes[1], sizes[timeLast ? 0 : 2]);
    int m = ReadContext.declaredSnapshots(file, sizes[timeLast ? 2 : 0]);

    if ((double) m * n * n * width > Limits.FILE) {
      throw file.error(
          "it declares more than " + (Limits.FILE >> 30) + " GB of entries, which is the limit");
    }
    reading.log().note("NumPy arrays" + (timeLast ? ", with time as the last axis" : ""));

    List<MatrixSnapshot> matrices =
        IntStream.range(0, m)
            .mapToObj(
                t -> new MatrixSnapshot(origin + (m > 1 ? ", matrix " + (t + 1) : ""), n, reading))
            .toList();
    boolean fortran = header.fortran();
    ByteBuffer run =
        ByteBuffer.allocate(Math.toIntExact(sizes[fortran ? 0 : 2] * width)).order(header.order());
    ToDoubleFunction<ByteBuffer> next = header.decoder();
    int[] at = new int[3];
    int slow = fortran ? 2 : 0;
    int fast = 2 - slow;
    for (at[slow] = 0; at[slow] < sizes[slow]; at[slow]++) {
      for (at[1] = 0; at[1] < sizes[1]; at[1]++) {
        in.readFully(run.clear().array());
        for (at[fast] = 0; at[fast] < sizes[fast]; at[fast]++) {
          matrices
              .get(at[timeLast ? 2 : 0])
              .set(at[timeLast ? 0 : 1], at[timeLast ? 1 : 2], next.applyAsDouble(run));
        }
      }
    }
    if (in.read() >= 0) {
      throw file.error("more data follows the array that its header declares");
    }
    return matrices.stream().map(MatrixSnapshot::raw).toList();
  }
}
