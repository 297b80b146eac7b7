package org.netmirror.internal.formats.matlab;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.netmirror.internal.formats.text.InputFile;

/**
 * The bytes of a MAT-file as the library can read them. MATLAB writes the entries of a logical
 * sparse matrix as single bytes, but tags them as doubles; those tags are corrected.
 */
final class MatBytes {
  private static final byte UNSIGNED_BYTES = 2;

  /** Where the header gives the place of the subsystem's data, which decompression moves. */
  private static final int SUBSYSTEM = 116;

  private MatBytes() {}

  static byte[] read(InputFile file) throws IOException {
    MatSizes sizes = MatSizes.check(file);
    try (DataInputStream in = new DataInputStream(file.open())) {
      if (sizes.wrongTags.isEmpty()) {
        return in.readAllBytes();
      }
      ByteBuffer plain =
          ByteBuffer.allocate(Math.toIntExact(sizes.plainSize))
              .order(sizes.littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      byte[] bytes = plain.array();
      in.readFully(bytes, 0, MatSizes.HEADER);
      plain.putLong(SUBSYSTEM, 0);
      for (int at = MatSizes.HEADER; at < bytes.length; at += 8 + plain.getInt(at + 4)) {
        in.readFully(bytes, at, 8);
        if (plain.getInt(at) == MatSizes.COMPRESSED) {
          try (DataInputStream variable =
              new DataInputStream(
                  new InflaterInputStream(
                      new ByteArrayInputStream(IOUtils.readFully(in, plain.getInt(at + 4)))))) {
            variable.readFully(bytes, at, 8);
            variable.readFully(bytes, at + 8, plain.getInt(at + 4));
          }
        } else {
          in.readFully(bytes, at + 8, plain.getInt(at + 4));
        }
      }
      sizes.wrongTags.forEach(
          at -> bytes[Math.toIntExact(at) + (sizes.littleEndian ? 0 : 3)] = UNSIGNED_BYTES);
      return bytes;
    }
  }
}
