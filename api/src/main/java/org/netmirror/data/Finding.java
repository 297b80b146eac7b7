package org.netmirror.data;

import java.util.List;
import java.util.Optional;

/**
 * A significant change or odd snapshot, with its evidence.
 *
 * @param index counts from 0: the last snapshot of the old regime, or the odd snapshot itself
 * @param views the names of the views that show it, the clearest first
 * @param pValue allows for the search over all times, kinds and views
 * @param first with {@code last}, the indices between which it lies with about 95% confidence
 * @param mirror that of the clearest view, over the stretch of the series that was scanned; its
 *     curve is the coordinate that shows the finding best
 * @param vertices the numbers of those that changed, the clearest first. For a change of the whole
 *     network they are those that stand out, and are known only once it is described
 * @param transition where a move took several snapshots: from the last of the old state to the
 *     first of the new. The index is then its middle
 * @param comparison the snapshots on either side, once the finding is described
 * @param observations what differs between those, the most telling first
 */
public record Finding(
    int index,
    Kind kind,
    List<String> views,
    double pValue,
    int first,
    int last,
    Mirror mirror,
    Scope scope,
    List<Integer> vertices,
    Optional<Span> transition,
    Optional<Comparison> comparison,
    List<Observation> observations) {
  /** The shape of a finding over time. */
  public enum Kind {
    /** The network moves to another state, and stays. */
    JUMP,
    /** The pace at which it drifts changes. */
    KINK,
    /** One snapshot is odd, and the series returns. */
    EVENT
  }

  /** How much of the network a finding is about. */
  public enum Scope {
    /** The network as a whole. */
    NETWORK,
    /** Only some of its vertices. */
    VERTICES
  }

  /** Copies the lists. */
  public Finding {
    views = List.copyOf(views);
    vertices = List.copyOf(vertices);
    observations = List.copyOf(observations);
  }

  /** Makes a finding about the whole network, which is not described. */
  public Finding(
      int index, Kind kind, List<String> views, double pValue, int first, int last, Mirror mirror) {
    this(
        index,
        kind,
        views,
        pValue,
        first,
        last,
        mirror,
        Scope.NETWORK,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of());
  }
}
