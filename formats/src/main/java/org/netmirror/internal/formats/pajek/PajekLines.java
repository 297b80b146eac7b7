package org.netmirror.internal.formats.pajek;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.nodes.Spell;
import org.netmirror.internal.formats.nodes.TextBytes;
import org.netmirror.internal.words.Spelling;

/** The lines of a Pajek file, as words. */
record PajekLines(TextBytes bytes) {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\[[-\\d\\s,*]*+]|\\S++");
  private static final Pattern INTERVAL = Pattern.compile("(\\d{1,15}|\\*)(?:-(\\d{1,15}|\\*))?");
  private static final int MOST_WORDS = 200_000;

  /** Returns the words of the next line that is no comment, with their quotes; none at the end. */
  List<String> next() throws IOException {
    while (bytes.current() >= 0) {
      String line = line();
      if (!line.isEmpty() && !line.startsWith("%")) {
        List<String> words =
            WORD.matcher(line).results().limit(MOST_WORDS + 1).map(MatchResult::group).toList();
        if (words.size() > MOST_WORDS) {
          throw error("the line has more than the limit of %s fields", Numbers.grouped(MOST_WORDS));
        }
        return words;
      }
    }
    return List.of();
  }

  /** Returns the closed intervals that some words hold, as in [1-3,5-*]. */
  List<Spell> spells(List<String> words) {
    List<Spell> spells = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("[")) {
        for (String interval : Splitter.on(',').split(word.replaceAll("^\\[|]$|\\s", ""))) {
          Matcher bounds = INTERVAL.matcher(interval);
          if (!bounds.matches() || !word.endsWith("]") || spells.size() > MOST_WORDS) {
            throw error("%s is not a set of times such as [1-3,5-*]", Spelling.quote(word));
          }
          Spell spell =
              Spell.closed(
                  bounds.group(1).replace("*", ""),
                  Objects.requireNonNullElse(bounds.group(2), bounds.group(1)).replace("*", ""));
          if (spell.isEmpty()) {
            throw error("the interval %s ends before it starts", interval);
          }
          spells.add(spell);
        }
      }
    }
    return spells;
  }

  /** Returns a whole number within bounds. */
  int whole(String word, String what, int least, int most) {
    Integer value = Ints.tryParse(word);
    if (value == null || value < least || value > most) {
      throw error(
          "%s must be a whole number from %s to %s, not %s",
          what, least, Numbers.grouped(most), Spelling.quote(word));
    }
    return value;
  }

  static String unquoted(String word) {
    return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
        ? word.substring(1, word.length() - 1).strip()
        : word;
  }

  @FormatMethod
  BadInputException error(String template, Object... values) {
    return bytes.error(template, values);
  }

  /** Stops on the line's break, so that an error names this line. */
  private String line() throws IOException {
    while (bytes.atBreak()) {
      bytes.skip();
    }
    while (bytes.current() >= 0 && !bytes.atBreak()) {
      bytes.keep();
    }
    return bytes.take();
  }
}
