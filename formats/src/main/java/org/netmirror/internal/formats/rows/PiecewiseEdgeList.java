package org.netmirror.internal.formats.rows;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Progress;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Piece;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.work.Workers;

/**
 * Reads a large timed edge list on several threads, with the result of reading it in order.
 *
 * <p>Each piece numbers its own ids, and the pieces are joined in order. Whatever goes wrong in a
 * piece sends the whole file to the reader in order, which knows the right line. That includes a
 * cut inside a quoted field, as the piece before it then ends in an open quote.
 */
final class PiecewiseEdgeList {
  /** Smaller pieces end before the compiler has caught up, and were slower than one thread. */
  private static final int SMALLEST_PIECE = 16 << 20;

  /** Each piece may hold a copy of every id. */
  private static final int MOST_PIECES = 8;

  private PiecewiseEdgeList() {}

  static void read(Layout layout, ReadContext reading, TimeSlices slices) {
    InputFile file = layout.file();
    int threads = Math.min(reading.options.workers.threads(), MOST_PIECES);
    List<Piece> pieces = Piece.of(file, (int) Math.min(threads, file.size() / SMALLEST_PIECE));
    // A piece could not tell a bad row from a cut inside a quoted field.
    if (pieces.size() < 2
        || reading.options.isOn(Option.SKIP_BAD_ROWS)
        || !tryPieces(pieces, layout, reading, slices)) {
      new EdgeList(layout, reading).read(slices);
    }
  }

  private record Part(TimeSlices slices, RowTally tally) {}

  private static boolean tryPieces(
      List<Piece> pieces, Layout layout, ReadContext reading, TimeSlices slices) {
    AtomicLong position = new AtomicLong();
    List<Part> parts;
    try {
      Workers workers = new Workers(pieces.size(), Progress.NONE);
      parts =
          workers.map(
              "", pieces.size(), k -> read(pieces.get(k), layout, reading, slices, position));
    } catch (BadInputException e) {
      return false;
    }
    RowTally tally = new RowTally(reading.options.decimal());
    if (!tally.addAll(parts.stream().map(Part::tally).toList())) {
      return false;
    }
    parts.forEach(part -> slices.append(part.slices()));
    tally.report(layout, reading);
    return true;
  }

  private static Part read(
      Piece piece, Layout layout, ReadContext reading, TimeSlices slices, AtomicLong position) {
    ReadContext own =
        new ReadContext(reading.options, new VertexIds(), new ReadingLog(), reading.growth);
    TimeSlices part = slices.forPiece(own);
    long afterLine = piece.from() == 0 ? layout.afterLine() : 0;
    try (Rows rows = piece.open(layout.sample().separator(), position)) {
      RowTally tally = new EdgeList(layout, own).read(rows, afterLine, part, position::get);
      if (rows.line() < afterLine) {
        throw rows.error("the header goes on in the next piece");
      }
      return new Part(part, tally);
    } catch (IOException e) {
      throw layout.file().error(e);
    }
  }
}
