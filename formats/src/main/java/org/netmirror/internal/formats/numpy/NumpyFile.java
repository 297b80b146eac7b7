package org.netmirror.internal.formats.numpy;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.ToDoubleFunction;
import org.netmirror.internal.formats.snapshots.ArrayEntries;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Place;

/** NumPy's .npy: one matrix, or an array of them. Pickled objects are never loaded. */
final class NumpyFile {
  private static final int ENTRIES_A_READ = 1 << 12;

  private NumpyFile() {}

  static void read(InputFile file, Place origin, String label, DataInputStream in, Intake intake)
      throws IOException {
    NpyHeader header = NpyHeader.read(file, in);
    int width = header.width(file);
    ArrayShape shape = header.arrayShape();
    intake.reading().log.note("NumPy arrays");
    if (shape.entries() * width > (double) Limits.FILE) {
      throw file.error(
          "it declares more than " + (Limits.FILE >> 30) + " GB of entries, which is the limit");
    }
    ArrayEntries entries = ArrayEntries.of(file, origin, shape, intake);
    ByteBuffer run = ByteBuffer.allocate(ENTRIES_A_READ * width).order(header.order());
    ToDoubleFunction<ByteBuffer> next = header.decoder();
    long count = (long) shape.entries();
    for (long position = 0; position < count; ) {
      run.clear().limit((int) Math.min(ENTRIES_A_READ, count - position) * width);
      in.readFully(run.array(), 0, run.limit());
      while (run.hasRemaining()) {
        entries.setAt(position++, next.applyAsDouble(run));
      }
    }
    if (in.read() >= 0) {
      throw file.error("more data follows the array that its header declares");
    }
    entries.finish(label);
  }
}
