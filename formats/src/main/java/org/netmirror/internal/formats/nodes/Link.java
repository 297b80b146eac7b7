package org.netmirror.internal.formats.nodes;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.netmirror.plugin.Format;

/**
 * An edge between two node ids, as its file has it.
 *
 * @param direction unsaid if it has that of its graph
 * @param weight empty if it has none
 * @param attributes those that may tell its time
 * @param spells in order and apart; empty if the format gives it no times
 * @param recurs whether it is the edge before it at another time, and so adds nothing to a snapshot
 */
record Link(
    String source,
    String target,
    Format.Direction direction,
    String weight,
    Map<String, String> attributes,
    List<Spell> spells,
    boolean recurs) {
  Link renamed(UnaryOperator<String> id) {
    return new Link(
        id.apply(source), id.apply(target), direction, weight, attributes, spells, recurs);
  }

  /** Returns this edge at another time, which some attributes tell. */
  Link again(Map<String, String> times) {
    return new Link(source, target, direction, weight, times, List.of(), true);
  }
}
