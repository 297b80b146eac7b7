package org.netmirror.internal.formats.nodes;

import java.util.List;
import java.util.Map;

/**
 * An edge between two node ids, as its file has it.
 *
 * @param weight empty if it has none
 * @param attributes those that may tell its time
 * @param spells empty if the format gives it no times
 */
public record Link(
    String source,
    String target,
    boolean directed,
    String weight,
    Map<String, String> attributes,
    List<Spell> spells) {}
