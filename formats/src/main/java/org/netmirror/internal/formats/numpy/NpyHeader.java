package org.netmirror.internal.formats.numpy;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import com.google.common.primitives.UnsignedLong;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.text.InputFile;

/**
 * What stands before the data of a NumPy array.
 *
 * @param type such as f8; empty for what is no real number or text
 * @param fromZero whether a comment asks that the places along each axis be named from 0
 */
record NpyHeader(
    String type, ByteOrder order, boolean fortran, List<Long> shape, boolean fromZero) {
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])(b1|[iu][1248]|f[48]|[SU]3)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\(((?:\\s*\\d{1,18}+L?\\s*(?:,|(?=\\)))){0,32})\\s*\\)");

  static NpyHeader read(InputFile file, DataInputStream in) throws IOException {
    if (!new String(in.readNBytes(6), StandardCharsets.ISO_8859_1).equals("\u0093NUMPY")) {
      throw file.error("it is damaged: an entry is no NumPy array");
    }
    int major = in.readUnsignedShort() >> 8;
    int length =
        major == 1
            ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
            : Integer.reverseBytes(in.readInt());
    if (length < 0 || length > 1 << 16) {
      throw file.error("its header declares an absurd length");
    }
    String header = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!shape.find()) {
      throw file.error("it is damaged: the header of the array gives no shape");
    }
    boolean known = type.find();
    Stream<MatchResult> sizes = Pattern.compile("\\d+").matcher(shape.group(1)).results();
    return new NpyHeader(
        known ? type.group(2) : "",
        known && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        header.matches("(?s).*'fortran_order':\\s*True.*"),
        sizes.map(size -> Long.valueOf(size.group())).toList(),
        header.contains("# counts from 0"));
  }

  /** Returns the bytes of a number, and refuses an array of anything else. */
  int width(InputFile file) {
    if (!type.matches("[biuf].")) {
      throw file.error(
          "the array must hold booleans, integers, float32 or float64; objects and records are not"
              + " read");
    }
    return type.charAt(1) - '0';
  }

  ArrayShape arrayShape() {
    List<List<String>> names =
        fromZero ? shape.stream().map(NpyHeader::places).toList() : List.of();
    return new ArrayShape(shape, names, fortran, true);
  }

  /** Returns a view, since the length is not yet checked. */
  private static List<String> places(long length) {
    return Lists.transform(
        ContiguousSet.closedOpen(0, Ints.saturatedCast(length)).asList(),
        place -> Integer.toString(place));
  }

  ToDoubleFunction<ByteBuffer> decoder() {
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
