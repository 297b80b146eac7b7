package org.netmirror.internal.formats.matlab;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.netmirror.internal.formats.text.InputFile;

/**
 * Walks the elements of a MAT-file before the library does, which allocates whatever they declare
 * and nests without bound.
 */
final class MatSizes {
  static final int HEADER = 128;
  private static final int MAX_DEPTH = 100;
  private static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int OPAQUE = 17;
  private static final int DOUBLES = 9;
  private static final int LOGICAL = 1 << 9;

  /**
   * The parts of a sparse matrix: where its columns start, of which the last is the count of
   * entries, and the entries.
   */
  private static final int COLUMN_STARTS = 4;

  private static final int ENTRIES = 5;

  /** The heap that the library takes for an array apart from its data. */
  private static final int BYTES_AN_ARRAY = 300;

  private final InputFile file;
  private long room;
  final boolean littleEndian;

  /** The size of the file if no variable were compressed. */
  long plainSize = HEADER;

  /** The places in such a file of the tags that call the bytes of a logical matrix doubles. */
  final List<Long> wrongTags = new ArrayList<>();

  private MatSizes(InputFile file) throws IOException {
    this.file = file;
    littleEndian = file.head().startsWith("IM", HEADER - 2);
    room =
        Math.min(
            Math.min(file.limit(), Integer.MAX_VALUE - HEADER - 8),
            Runtime.getRuntime().maxMemory() / 3);
  }

  static MatSizes check(InputFile file) throws IOException {
    MatSizes sizes = new MatSizes(file);
    try (DataInputStream in = new DataInputStream(file.open())) {
      in.skipNBytes(HEADER);
      for (in.mark(1); in.read() >= 0; in.mark(1)) {
        in.reset();
        sizes.variable(in);
      }
    }
    return sizes;
  }

  private void variable(DataInputStream in) throws IOException {
    int type = word(in);
    int length = word(in);
    require(length >= 0 && (type == MATRIX || type == COMPRESSED));
    if (type == MATRIX) {
      array(in, length, 0);
      return;
    }
    spend(length);
    InputStream packed =
        BoundedInputStream.builder()
            .setInputStream(in)
            .setMaxCount(length)
            .setPropagateClose(false)
            .get();
    try (DataInputStream plain =
        new DataInputStream(new BufferedInputStream(new InflaterInputStream(packed)))) {
      require(word(plain) == MATRIX);
      array(plain, word(plain), 0);
      // Reaching the end verifies the checksum.
      require(plain.readNBytes(8).length < 8);
      packed.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** The parts of an array are its flags, its dimensions, its name, and then its content. */
  private void array(DataInputStream in, int length, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw file.error(
          "its cells and structs are nested past the limit of " + MAX_DEPTH + " levels");
    }
    spend(BYTES_AN_ARRAY);
    plainSize += 8;
    boolean logical = false;
    long entries = 0;
    int kind = 0;
    double elements = 1;
    int nameLength = 1;
    long arrays = 0;
    long left = length;
    for (int part = 0; left > 0; part++) {
      int tag = word(in);
      boolean small = tag >>> 16 != 0;
      int size = small ? tag >>> 16 : word(in);
      long padded = small ? 4 : (size + 7L) / 8 * 8;
      left -= (small ? 4 : 8) + padded;
      require(size >= 0 && size <= padded && left >= 0);
      if (tag == MATRIX) {
        array(in, size, depth + 1);
        arrays++;
        continue;
      }
      spend(padded + 8);
      boolean logicalSparse = logical && kind == SPARSE;
      if (logicalSparse
          && part == ENTRIES
          && (tag & 0xffff) == DOUBLES
          && (size < 8 * entries || size % 8 != 0)) {
        wrongTags.add(plainSize);
      }
      plainSize += (small ? 4 : 8) + padded;
      int namesAt = kind == STRUCT ? 4 : kind == OBJECT ? 5 : -1;
      int words =
          part == 0 || part == namesAt - 1
              ? Math.min(1, size / 4)
              : (part == 1 && kind != OPAQUE) || (logicalSparse && part == COLUMN_STARTS)
                  ? size / 4
                  : 0;
      for (int k = 0; k < words; k++) {
        int word = word(in);
        if (part == 0) {
          kind = word & 0xff;
          logical = (word & LOGICAL) != 0;
        } else if (logicalSparse && part == COLUMN_STARTS) {
          entries = word;
        } else if (part == 1) {
          require(word >= 0);
          elements *= word;
        } else {
          nameLength = Math.max(1, word);
        }
      }
      if (part == namesAt) {
        int fields = size / nameLength;
        spend((long) BYTES_AN_ARRAY * fields);
        elements *= fields;
      }
      in.skipNBytes(padded - 4L * words);
    }
    require(
        left == 0
            && (kind == CHAR
                ? elements <= length
                : kind < CELL || kind > OBJECT || elements <= (double) arrays));
  }

  private int word(DataInputStream in) throws IOException {
    return littleEndian ? Integer.reverseBytes(in.readInt()) : in.readInt();
  }

  private void spend(long bytes) {
    room -= bytes;
    if (room < 0) {
      throw file.error(
          "its variables are past the limit on the decompressed size, or too large for Java's"
              + " memory limit; save the networks alone and sparse, or give it more, as in"
              + " JAVA_OPTS=-Xmx8g");
    }
  }

  private void require(boolean holds) {
    if (!holds) {
      throw file.error("the MATLAB file is damaged: its sizes do not fit each other");
    }
  }
}
