package org.netmirror.internal.formats.rows;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.Piece;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.time.Grid;

/**
 * Guesses the bin of a large log from a glance at rows all over it, which saves a pass over the
 * file. The reading then checks the guess against all times, and starts again if it was wrong.
 */
final class BinGuess {
  /** Several places fall into each bin, so that those which are empty show. */
  private static final int PLACES = 512;

  private static final int BYTES_A_PLACE = 8 << 10;

  private BinGuess() {}

  /** Returns a width if it is left to the reader, and those rows alone have too many times. */
  static Optional<String> of(Layout layout, ReadContext reading, Grid grid) {
    // Plain numbers may turn into dates once they have a bin, and could then not check it.
    if (!grid.mayChooseBins() || reading.growth != null || !grid.scale.dated) {
      return Optional.empty();
    }
    ReadContext own = new ReadContext(reading.options, new VertexIds(), new ReadingLog());
    TimeSlices slices = new TimeSlices(own, grid);
    EdgeList list = new EdgeList(layout, own);
    AtomicLong position = new AtomicLong();
    for (Piece piece : Piece.spread(layout.file(), PLACES, BYTES_A_PLACE)) {
      try (Rows rows = piece.open(layout.sample().separator(), position)) {
        list.read(rows, 0, slices, position::get);
      } catch (BadInputException | IOException e) {
        // The reading in order knows whether this is a fault or a cut inside quotes, and its line.
        return Optional.empty();
      }
    }
    return slices.overflowed() ? Optional.of(slices.chosenWidth()) : Optional.empty();
  }
}
