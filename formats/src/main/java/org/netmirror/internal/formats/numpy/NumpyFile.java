package org.netmirror.internal.formats.numpy;

import com.google.common.primitives.UnsignedLong;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;

/** NumPy's .npy: one matrix, or an array of them. Pickled objects are never loaded. */
public final class NumpyFile {
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])(b1|[iu][1248]|f[48])'");
  private static final Pattern SHAPE =
      Pattern.compile(
          "'shape':\\s*\\(\\s*(?:(\\d{1,18})L?,\\s*)??(\\d{1,18})L?,\\s*(\\d{1,18})L?,?\\s*\\)");

  private NumpyFile() {}

  public static List<RawSnapshot> read(InputFile file, ReadContext reading) throws IOException {
    try (DataInputStream in = new DataInputStream(file.open())) {
      String header = header(file, in);
      Matcher type = TYPE.matcher(header);
      Matcher shape = SHAPE.matcher(header);
      if (!type.find()) {
        throw file.error(
            "the array must hold booleans, integers, float32 or float64; objects and records are"
                + " not read");
      }
      if (!shape.find()) {
        throw file.error("the array must have the shape (n, n) or (m, n, n)");
      }
      long[] sizes = {
        shape.group(1) == null ? 1 : Long.parseLong(shape.group(1)),
        Long.parseLong(shape.group(2)),
        Long.parseLong(shape.group(3))
      };
      boolean timeLast = sizes[1] != sizes[2] && sizes[0] == sizes[1];
      int n = ReadContext.declaredVertices(file, sizes[1], sizes[timeLast ? 0 : 2]);
      int m = ReadContext.declaredSnapshots(file, sizes[timeLast ? 2 : 0]);
      int width = type.group(2).charAt(1) - '0';
      if ((double) m * n * n * width > Limits.FILE) {
        throw file.error(
            "it declares more than " + (Limits.FILE >> 30) + " GB of entries, which is the limit");
      }
      reading.log().note("NumPy arrays" + (timeLast ? ", with time as the last axis" : ""));

      List<MatrixSnapshot> matrices =
          IntStream.range(0, m)
              .mapToObj(
                  t ->
                      new MatrixSnapshot(
                          file.name() + (m > 1 ? ", matrix " + (t + 1) : ""), n, reading))
              .toList();
      boolean fortran = header.matches("(?s).*'fortran_order':\\s*True.*");
      ByteBuffer run =
          ByteBuffer.allocate(Math.toIntExact(sizes[fortran ? 0 : 2] * width))
              .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      ToDoubleFunction<ByteBuffer> next = decoder(type.group(2));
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

  private static String header(InputFile file, DataInputStream in) throws IOException {
    in.skipNBytes(6);
    int major = in.readUnsignedShort() >> 8;
    int length =
        major == 1
            ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
            : Integer.reverseBytes(in.readInt());
    if (length < 0 || length > 1 << 16) {
      throw file.error("its header declares an absurd length");
    }
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }

  private static ToDoubleFunction<ByteBuffer> decoder(String type) {
    return switch (type) {
      case "f8" -> ByteBuffer::getDouble;
      case "f4" -> ByteBuffer::getFloat;
      case "i8" -> bytes -> (double) bytes.getLong();
      case "u8" -> bytes -> UnsignedLong.fromLongBits(bytes.getLong()).doubleValue();
      case "i4" -> ByteBuffer::getInt;
      case "u4" -> bytes -> (double) Integer.toUnsignedLong(bytes.getInt());
      case "i2" -> ByteBuffer::getShort;
      case "u2" -> ByteBuffer::getChar;
      case "i1" -> ByteBuffer::get;
      default -> bytes -> Byte.toUnsignedInt(bytes.get());
    };
  }
}
