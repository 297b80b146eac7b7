package org.netmirror.internal.formats.pajek;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.nodes.Spell;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Spelling;

/** The lines of a Pajek file, as words. */
final class PajekLines {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\[[-\\d\\s,*]*+]|\\S++");
  private static final Pattern INTERVAL = Pattern.compile("(\\d{1,15}|\\*)(?:-(\\d{1,15}|\\*))?");
  private static final int MOST_WORDS = 200_000;

  private final InputFile file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private int at;
  private int filled;
  private long number;
  private boolean afterReturn;

  PajekLines(InputFile file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  /** Returns the words of the next line that is no comment, with their quotes; none at the end. */
  List<String> next() throws IOException {
    while (fill()) {
      String line = line();
      if (!line.isEmpty() && !line.startsWith("%")) {
        List<String> words =
            WORD.matcher(line).results().limit(MOST_WORDS + 1).map(MatchResult::group).toList();
        if (words.size() > MOST_WORDS) {
          throw error(
              "the line has more than the limit of " + Numbers.grouped(MOST_WORDS) + " fields");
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
            throw error(Spelling.quote(word) + " is not a set of times such as [1-3,5-*]");
          }
          Spell spell =
              Spell.closed(
                  bounds.group(1).replace("*", ""),
                  Objects.requireNonNullElse(bounds.group(2), bounds.group(1)).replace("*", ""));
          if (spell.isEmpty()) {
            throw error("the interval " + interval + " ends before it starts");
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
          what
              + " must be a whole number from "
              + least
              + " to "
              + Numbers.grouped(most)
              + ", not "
              + Spelling.quote(word));
    }
    return value;
  }

  static String unquoted(String word) {
    return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
        ? word.substring(1, word.length() - 1).strip()
        : word;
  }

  BadInputException error(String problem) {
    return file.error(number, problem);
  }

  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    number++;
    while (fill()) {
      byte next = buffer[at++];
      boolean secondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (secondHalf) {
        continue;
      }
      if (next == '\n' || next == '\r') {
        break;
      }
      if (line.size() == Limits.LINE) {
        throw error("the line is longer than the limit of " + (Limits.LINE >> 20) + " MB");
      }
      line.write(next);
    }
    return Decoding.narrow(line.toByteArray(), 0, line.size()).strip();
  }

  private boolean fill() throws IOException {
    if (at == filled) {
      filled = in.readNBytes(buffer, 0, buffer.length);
      at = 0;
    }
    return filled > 0;
  }
}
