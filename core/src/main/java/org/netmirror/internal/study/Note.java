package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.NaturalOrder;

/**
 * What a plugin warned of or chose.
 *
 * @param choice the name of what it chose; null for a warning
 * @param value the value or the warning; null for all those that are too many to list
 */
record Note(String plugin, @Nullable String choice, @Nullable String value)
    implements Comparable<Note> {
  private static final Pattern SENTENCE =
      Pattern.compile("(?s)(.*?) (?:warned: |chose ([^=]*)=)(.*)");

  /** Returns a warning that fits one line of a table, the words before it included. */
  static Note warning(String plugin, String text) {
    int lead = new Note(plugin, null, "").text().length();
    return new Note(plugin, null, Outcome.oneLine(" ".repeat(lead) + text).substring(1));
  }

  /** Reads the notes of an outcome. Journals up to release 1.2 have only their sentences. */
  static List<Note> of(JsonNode outcome) {
    return outcome.has("said")
        ? Json.list(outcome.get("said"), Note::fromParts)
        : Json.list(outcome.path("notes"), Note::fromSentence);
  }

  private static Note fromParts(JsonNode parts) {
    return new Note(parts.get(0).asText(), parts.get(1).textValue(), parts.get(2).asText());
  }

  private static Note fromSentence(JsonNode sentence) {
    Matcher parts = SENTENCE.matcher(sentence.asText());
    return parts.matches()
        ? new Note(parts.group(1), parts.group(2), parts.group(3))
        : warning("a plugin", sentence.asText());
  }

  List<@Nullable String> parts() {
    return Arrays.asList(plugin, choice, value);
  }

  /** Returns the note that stands for the plugin's other warnings, or its other choices. */
  Note otherwise() {
    return new Note(plugin, choice == null ? null : "", null);
  }

  /** Returns the words before the value, which the values of one choice share. */
  String lead() {
    return choice == null || value == null ? "" : plugin + " chose " + choice + "=";
  }

  /** Returns the words after the lead. */
  String rest() {
    if (value == null) {
      return plugin + (choice == null ? " warned" : " chose") + " otherwise";
    }
    return choice == null ? plugin + " warned: " + value : value;
  }

  String text() {
    return lead() + rest();
  }

  @Override
  public int compareTo(Note other) {
    return NaturalOrder.compare(text(), other.text());
  }
}
