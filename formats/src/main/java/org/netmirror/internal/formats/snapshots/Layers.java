package org.netmirror.internal.formats.snapshots;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Applies --layers to the files of one series. */
public final class Layers {
  private static final int LISTED = 20;
  private final List<String> wanted;
  private final ReadingLog log;
  private boolean offered;

  Layers(List<String> wanted, ReadingLog log) {
    this.wanted = wanted;
    this.log = log;
  }

  /**
   * Takes the names of the layers by their numbers, and returns those that add up. A name outranks
   * a number.
   */
  public Set<Integer> choose(InputFile file, Map<Integer, String> names) {
    offered = true;
    Set<Integer> chosen = new TreeSet<>(wanted.isEmpty() ? names.keySet() : Set.of());
    for (String word : wanted) {
      boolean byName = names.containsValue(word);
      List<Integer> found =
          names.keySet().stream()
              .filter(number -> word.equals(byName ? names.get(number) : number.toString()))
              .toList();
      if (found.isEmpty()) {
        throw file.error(
            "%s: it has no layer %s, only %s",
            Option.LAYERS, Spelling.quote(word), listed(names, new TreeSet<>(names.keySet())));
      }
      chosen.addAll(found);
    }
    if (names.size() > 1) {
      String done = chosen.size() > 1 ? "layers added up" : "layer read";
      Message hint = Message.of("; %s chooses some", Option.LAYERS).onlyIf(wanted.isEmpty());
      log.note("%s: %s%s", done, listed(names, chosen), hint);
    }
    return chosen;
  }

  /** Refuses a choice that no file had a use for. */
  public void requireUse() {
    if (!wanted.isEmpty() && !offered) {
      throw new Refusal(
          "%s is for 4-d arrays and Pajek's relations, and the input has neither; %s chooses the"
              + " rows of a table",
          Option.LAYERS, Option.WHERE);
    }
  }

  private static String listed(Map<Integer, String> names, Set<Integer> numbers) {
    List<String> listed = new ArrayList<>();
    for (int number : Iterables.limit(numbers, LISTED)) {
      String name = names.getOrDefault(number, "");
      listed.add(
          name.equals(Integer.toString(number)) ? name : number + " " + Spelling.quote(name));
    }
    int more = numbers.size() - LISTED;
    return String.join(", ", listed) + (more > 0 ? " and " + more + " more" : "");
  }
}
