package org.netmirror.internal.formats.matrixmarket;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ArrayEntries;
import org.netmirror.internal.formats.snapshots.ArrayShape;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Separator;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.internal.words.Spelling;

/** Matrix Market: coordinate or array; real, integer or pattern; general or symmetric. */
final class MatrixMarketFile {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%+MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|unsigned-integer|pattern)\\s+(general|symmetric)\\s.*",
          Pattern.DOTALL);

  private MatrixMarketFile() {}

  static void read(InputFile file, Intake intake) throws IOException {
    ReadContext reading = intake.reading();
    Matcher banner;
    try (InputStream in = Texts.open(file)) {
      banner =
          BANNER.matcher(
              new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).stripLeading());
    }
    if (!banner.matches()) {
      throw file.error(
          1,
          "expected a Matrix Market matrix that is real, integer or pattern, and general or"
              + " symmetric");
    }
    boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
    boolean pattern = banner.group(2).equalsIgnoreCase("pattern");
    boolean symmetric = banner.group(3).equalsIgnoreCase("symmetric");
    reading.log.note("Matrix Market files");
    NumberColumn numbers = new NumberColumn("entry", reading.options.decimal());
    try (Rows rows =
        Rows.open(
            quotesInComments(file) ? withoutComments(file, intake) : file, Separator.SPACES)) {
      if (!next(rows, sparse ? 3 : 2)) {
        throw file.error("the line with the size is missing");
      }
      long n = whole(rows, 0, 0, Long.MAX_VALUE, numbers);
      long columns = whole(rows, 1, 0, Long.MAX_VALUE, numbers);
      if (symmetric && n != columns) {
        throw rows.error("a symmetric matrix must be square");
      }
      ArrayEntries matrix = ArrayEntries.of(file, file.place(), ArrayShape.of(n, columns), intake);
      long entries =
          sparse
              ? whole(rows, 2, 0, Long.MAX_VALUE, numbers)
              : symmetric ? n * (n + 1) / 2 : n * columns;
      int i = -1;
      int j = 0;
      for (long e = 0; e < entries; e++) {
        if (!next(rows, !sparse ? 1 : pattern ? 2 : 3)) {
          throw file.error(
              "it declares %s entries, but ends after %s",
              Numbers.grouped(entries), Numbers.grouped(e));
        }
        if (sparse) {
          i = (int) whole(rows, 0, 1, n, numbers) - 1;
          j = (int) whole(rows, 1, 1, columns, numbers) - 1;
        } else if (++i == n) {
          j++;
          i = symmetric ? j : 0;
        }
        for (int side = 0; side < (symmetric && i != j ? 2 : 1); side++) {
          int row = side == 0 ? i : j;
          int column = side == 0 ? j : i;
          if (pattern) {
            matrix.set(row, column, 1);
          } else {
            matrix.set(row, column, rows, rows.count() - 1, numbers);
          }
        }
      }
      if (next(rows, -1)) {
        throw rows.error("there are more entries than the %s declared", Numbers.grouped(entries));
      }
      numbers.finish();
      matrix.finish("");
    }
  }

  /** Looks through the comments, which stand before the size, for what rows take as quoting. */
  private static boolean quotesInComments(InputFile file) throws IOException {
    try (InputStream in = Texts.open(file)) {
      boolean comment = false;
      for (int b = in.read(); b >= 0 && (comment || b <= ' ' || b == '%'); b = in.read()) {
        if (b == '"') {
          return true;
        }
        comment = b == '%' || (comment && b != '\n' && b != '\r');
      }
      return false;
    }
  }

  /** Returns a copy in which the comments are bare marks, so that lines keep their numbers. */
  private static InputFile withoutComments(InputFile file, Intake intake) throws IOException {
    InputFile copy = intake.temporary(file.name());
    try (InputStream in = Texts.open(file);
        OutputStream out = Files.newOutputStream(copy.path())) {
      byte[] chunk = new byte[1 << 16];
      boolean lineStart = true;
      boolean comment = false;
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        int kept = 0;
        for (int at = 0; at < count; at++) {
          byte b = chunk[at];
          boolean lineEnd = b == '\n' || b == '\r';
          if (!comment || lineEnd) {
            chunk[kept++] = b;
          }
          comment = !lineEnd && (comment || (lineStart && b == '%'));
          lineStart = lineEnd || (lineStart && (b == ' ' || b == '\t'));
        }
        out.write(chunk, 0, kept);
      }
    }
    return copy;
  }

  /** Moves to the next row, which must have so many fields unless that is negative. */
  private static boolean next(Rows rows, int fields) throws IOException {
    while (rows.next()) {
      if (!rows.marked()) {
        if (fields >= 0 && rows.count() != fields) {
          throw rows.error("expected %s, found %s", Numbers.count(fields, "number"), rows.count());
        }
        return true;
      }
    }
    return false;
  }

  private static long whole(
      Rows rows, int field, long minimum, long maximum, NumberColumn numbers) {
    double value = numbers.read(rows, field);
    if (value != Math.rint(value) || value < (double) minimum || value > (double) maximum) {
      throw rows.error(
          "%s is not %s",
          Spelling.quote(rows.text(field)),
          minimum == 0 ? "a size" : "an index from 1 to " + maximum);
    }
    return (long) value;
  }
}
