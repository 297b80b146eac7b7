package org.netmirror.internal.formats.rows;

import org.netmirror.internal.formats.text.Rows;

/** Makes spells of the rows of one table. */
interface LastingRows {
  void take(Rows rows, int source, int target, double weight);

  /** Follows the last row. */
  void finish();
}
