package org.netmirror.internal.formats.rdata;

import com.google.common.primitives.Ints;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.DoubleConsumer;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;

/** The numbers and bytes of R's serialisation, in its binary form or in ASCII. */
interface RInput {
  /** Reads an integer; NA is the least one. */
  int integer() throws IOException;

  /** Reads so many doubles or integers; NA is NaN. */
  void numbers(int count, boolean real, DoubleConsumer taker) throws IOException;

  /** Reads the bytes of a string. */
  byte[] string(int length) throws IOException;

  /** Passes over the elements of a raw vector. */
  void skipRaw(int count) throws IOException;

  /** Tells whether nothing follows. That makes a decompressor verify its checksum. */
  boolean ended() throws IOException;

  private static double orMissing(int integer) {
    return integer == Integer.MIN_VALUE ? Double.NaN : integer;
  }

  /** The binary form, XDR. */
  record Binary(DataInputStream in) implements RInput {
    @Override
    public int integer() throws IOException {
      return in.readInt();
    }

    @Override
    public void numbers(int count, boolean real, DoubleConsumer taker) throws IOException {
      long bytes = count * (real ? 8L : 4L);
      ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(bytes, 1 << 12));
      for (long left = bytes; left > 0; left -= chunk.limit()) {
        in.readFully(
            chunk.clear().limit((int) Math.min(left, chunk.capacity())).array(), 0, chunk.limit());
        while (chunk.hasRemaining()) {
          taker.accept(real ? chunk.getDouble() : orMissing(chunk.getInt()));
        }
      }
    }

    @Override
    public byte[] string(int length) throws IOException {
      byte[] bytes = new byte[length];
      in.readFully(bytes);
      return bytes;
    }

    @Override
    public void skipRaw(int count) throws IOException {
      in.skipNBytes(count);
    }

    @Override
    public boolean ended() throws IOException {
      return in.read() < 0;
    }
  }

  /**
   * One number or string a line. Doubles are decimal or hexadecimal, and strings have the escapes
   * of C.
   */
  record Ascii(DataInputStream in, InputFile file) implements RInput {
    private static final int LONGEST_NUMBER = 64;

    @Override
    public int integer() throws IOException {
      String word = word();
      Integer number = word.equals("NA") ? Integer.valueOf(Integer.MIN_VALUE) : Ints.tryParse(word);
      if (number == null) {
        throw noNumber(word);
      }
      return number;
    }

    @Override
    public void numbers(int count, boolean real, DoubleConsumer taker) throws IOException {
      for (int k = 0; k < count; k++) {
        taker.accept(real ? real() : orMissing(integer()));
      }
    }

    private double real() throws IOException {
      String word = word();
      try {
        return word.equals("NA") ? Double.NaN : Double.parseDouble(word.replace("Inf", "Infinity"));
      } catch (NumberFormatException e) {
        throw noNumber(word);
      }
    }

    @Override
    public byte[] string(int length) throws IOException {
      byte[] bytes = new byte[length];
      for (int k = 0; k < length; k++) {
        int next = k == 0 ? visible() : in.readUnsignedByte();
        if (next < 0) {
          throw new EOFException();
        }
        bytes[k] = (byte) (next == '\\' ? escaped() : next);
      }
      return bytes;
    }

    /** R writes all three digits of an octal escape. */
    private int escaped() throws IOException {
      int first = in.readUnsignedByte();
      if (first >= '0' && first <= '7') {
        return (first - '0') * 64 + (in.readUnsignedByte() - '0') * 8 + in.readUnsignedByte() - '0';
      }
      int control = "abtnvfr".indexOf(first);
      return control < 0 ? first : 7 + control;
    }

    @Override
    public void skipRaw(int count) throws IOException {
      for (int k = 0; k < count; k++) {
        word();
      }
    }

    @Override
    public boolean ended() throws IOException {
      return visible() < 0;
    }

    private int visible() throws IOException {
      int next = in.read();
      while (next >= 0 && next <= ' ') {
        next = in.read();
      }
      return next;
    }

    /** A word must end in a line break, or it may have been cut short. */
    private String word() throws IOException {
      StringBuilder word = new StringBuilder();
      int next = visible();
      for (; next > ' ' && word.length() < LONGEST_NUMBER; next = in.read()) {
        word.append((char) next);
      }
      if (next < 0) {
        throw new EOFException();
      }
      if (next > ' ') {
        throw noNumber(word.toString());
      }
      return word.toString();
    }

    private BadInputException noNumber(String word) {
      return file.error(
          "it is damaged: " + Spelling.quote(word) + " stands where R writes a number");
    }
  }
}
