package org.netmirror.internal.formats.time;

/** Cuts all time into numbered stretches, whether or not they have rows. */
interface Cadence {
  /** Returns the number of the stretch that a row counts for. */
  long index(double time);

  /** Returns the time that names a stretch. */
  double start(long index);

  /** Returns the time at which a stretch is over. */
  default double end(long index) {
    return start(index + 1);
  }

  /** Returns the first stretch that is not over at a time. */
  default long firstOpen(double time) {
    long index = index(time);
    return end(index - 1) > time ? index - 1 : index;
  }
}
