package org.netmirror.data;

/**
 * A run of snapshots.
 *
 * @param from the index, from 0, of the first
 * @param to that of the last
 */
public record Span(int from, int to) {
  /** Refuses a span that ends before it starts. */
  public Span {
    if (to < from) {
      throw new IllegalArgumentException("a span from " + from + " to " + to + " is empty");
    }
  }

  /** Tells whether an index is in the span. */
  public boolean contains(int index) {
    return from <= index && index <= to;
  }
}
