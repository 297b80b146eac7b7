package org.netmirror.internal.formats.rows;

import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.MissingCells;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.time.TimeScale;

/** Makes spells of the rows of one table. */
abstract class LastingRows {
  final Layout layout;
  final Spells spells;
  final TimeScale scale;
  final ReadContext reading;
  final NumberColumn numbers;
  final MissingCells missing;

  LastingRows(Layout layout, Spells spells) {
    this.layout = layout;
    this.spells = spells;
    this.scale = spells.grid.scale;
    this.reading = spells.reading;
    this.numbers = new NumberColumn("time", reading.options.decimal());
    this.missing = new MissingCells(reading.options);
  }

  abstract void take(Rows rows, int source, int target, double weight);

  /** Follows the last row. */
  abstract void finish();
}
