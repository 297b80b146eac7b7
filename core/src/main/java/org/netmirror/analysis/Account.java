package org.netmirror.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Dialect;

/**
 * What a result tells of how it came about, in the words of whoever asked for it.
 *
 * @param notes those of the reader, if there was one
 * @param warnings those of the reader first
 */
record Account(
    Dialect dialect,
    @Nullable List<String> notes,
    List<String> warnings,
    Map<String, Object> provenance) {

  /** Returns the JSON tree of a result: its own keys, between those that every result has. */
  Map<String, Object> around(String finding, Map<String, Object> own) {
    Map<String, Object> tree =
        Json.object("formatVersion", Provenance.FORMAT_VERSION, "finding", finding);
    tree.putAll(own);
    tree.putAll(Json.object("warnings", warnings, "provenance", provenance));
    return tree;
  }
}
