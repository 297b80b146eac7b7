package org.netmirror.internal.formats.text;

import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.input.ProxyInputStream;

/** A run of whole lines of a text file, from one byte until another. */
public record Piece(InputFile file, long from, long to) {
  /**
   * Cuts a file after line breaks into at most so many pieces; none if it must be read in order.
   */
  public static List<Piece> of(InputFile file, int count) {
    try {
      if (count < 2 || !file.plain()) {
        return List.of();
      }
      long size = file.size();
      List<Piece> pieces = new ArrayList<>();
      long from = 0;
      for (int k = 1; k <= count && from < size; k++) {
        long to = k == count ? size : afterLine(file, Math.max(from, size / count * k));
        pieces.add(new Piece(file, from, to));
        from = to;
      }
      return pieces;
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /**
   * Returns so many runs of about so many bytes, spread evenly; none if it must be read in order.
   */
  public static List<Piece> spread(InputFile file, int count, int bytes) {
    try {
      List<Piece> pieces = new ArrayList<>();
      long gap = file.plain() ? file.size() / count : 0;
      for (int k = 0; k < count && gap > 2L * bytes; k++) {
        long start = gap * k + gap / 2;
        pieces.add(new Piece(file, afterLine(file, start), afterLine(file, start + bytes)));
      }
      return pieces;
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Opens its rows, whose lines count from its own start, and adds the bytes read to a sum. */
  public Rows open(Separator separator, AtomicLong read) throws IOException {
    InputStream in = MoreFiles.asByteSource(file.path()).slice(from, to - from).openStream();
    return new TextRows(
        file,
        separator,
        new ProxyInputStream(from == 0 ? Texts.withoutMark(new BufferedInputStream(in)) : in) {
          @Override
          protected void afterRead(int bytes) {
            read.addAndGet(Math.max(0, bytes));
          }
        });
  }

  private static long afterLine(InputFile file, long start) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
      in.skipNBytes(start);
      long at = start;
      for (int b = 0; b != '\n' && at < start + Limits.LINE && (b = in.read()) >= 0; ) {
        at++;
      }
      return at < start + Limits.LINE ? at : file.size();
    }
  }
}
