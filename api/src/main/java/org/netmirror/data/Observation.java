package org.netmirror.data;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One thing that differs across a finding, as data; netmirror puts it into words.
 *
 * @param subject what was measured, such as "the number of edges"; of vertices, what they did, such
 *     as "fell silent"
 * @param before with {@code after}, its values; 0 where the form has none
 * @param vertices the numbers, from 0, of those that it is about, the clearest first. An amount
 *     with one is that vertex's, and an amount with two is that of their tie
 * @param trend where an amount was clearly drifting before: what the line through those snapshots
 *     would have led to in the snapshots after
 */
public record Observation(
    Form form,
    String subject,
    double before,
    double after,
    List<Integer> vertices,
    OptionalDouble trend) {
  /** What the values mean. */
  public enum Form {
    /** Amounts in a snapshot. */
    AMOUNT,
    /** Shares from 0 to 1: of the network, or of the given vertices in it. */
    SHARE,
    /** By how much an amount grows from one snapshot to the next. */
    PACE,
    /** The given vertices did something; there are no values. */
    VERTICES,
    /** The subject is a whole statement; there are no values. */
    REMARK
  }

  /** Copies the vertices. */
  public Observation {
    vertices = List.copyOf(vertices);
  }

  /** Makes an observation without a trend. */
  public Observation(
      Form form, String subject, double before, double after, List<Integer> vertices) {
    this(form, subject, before, after, vertices, OptionalDouble.empty());
  }

  /** Says that some vertices did something. */
  public static Observation ofVertices(String deed, List<Integer> vertices) {
    return new Observation(Form.VERTICES, deed, 0, 0, vertices);
  }

  /** Says something that has no numbers. */
  public static Observation remark(String statement) {
    return new Observation(Form.REMARK, statement, 0, 0, List.of());
  }
}
