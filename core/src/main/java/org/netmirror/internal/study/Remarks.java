package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Messages;
import org.netmirror.plugin.Plugin;

/** What a reader of a study's tables should be told beside them. */
final class Remarks {
  private Remarks() {}

  /** Returns the doubts about the file, the plugins that were named in vain, and the failures. */
  static List<String> warnings(Design design, List<Tally> tallies, @Nullable String command) {
    Set<Message> warnings = new LinkedHashSet<>(Messages.of(design.warnings()));
    for (Tally tally : tallies) {
      for (String warning : tally.entry().method().unusedWarnings()) {
        warnings.add(Message.of("%s: %s", tally.method(), warning));
      }
      if (tally.failures() > 0) {
        Message rerun =
            Message.of(
                ". %s has the stack trace, and this runs the one case: %s %s",
                Tables.FAILURES, String.valueOf(command), Option.CASE.with(tally.firstCase()));
        warnings.add(
            Message.of(
                "%s failed on %s, first with: %s%s",
                tally.title(),
                Numbers.count(tally.failures(), "replicate"),
                tally.firstFailure(),
                rerun.onlyIf(command != null).onlyInShell()));
      }
    }
    return new Messages(warnings);
  }

  /** Returns the stages that made no difference, and what the plugins said, over all cells. */
  static List<String> notes(List<Tally> tallies) {
    List<String> notes = new ArrayList<>(idleStages(tallies));
    for (List<Tally> ofMethod : groups(tallies, Tally::method)) {
      Map<Note, Long> said = new TreeMap<>();
      for (Tally tally : ofMethod) {
        tally.notes().forEach((note, count) -> said.merge(note, count, Long::sum));
      }
      String all = Numbers.grouped(ofMethod.stream().mapToLong(Tally::replicates).sum());
      for (List<Note> alike :
          groups(said.keySet(), note -> note.lead().isEmpty() ? note : note.lead())) {
        StringJoiner values = new StringJoiner(", ");
        for (Note note : alike) {
          String count = Numbers.grouped(said.getOrDefault(note, 0L));
          values.add(note.rest() + " (" + count + " of " + all + ")");
        }
        notes.add(ofMethod.get(0).method() + ": " + alike.get(0).lead() + values);
      }
    }
    return notes;
  }

  /** Finds methods that differ in one earlier stage alone, and gave the same to the last digit. */
  private static Set<String> idleStages(List<Tally> tallies) {
    Set<String> notes = new LinkedHashSet<>();
    for (Kind kind : EnumSet.range(Kind.EMBEDDING, Kind.STATISTIC)) {
      List<Tally> having =
          tallies.stream()
              .filter(tally -> tally.entry().method().has(kind) && tally.digest() != 0)
              .toList();
      for (List<Tally> same : groups(having, tally -> allBut(kind, tally))) {
        List<String> plugins =
            same.stream()
                .map(tally -> Specs.text(tally.entry().method().get(kind)))
                .distinct()
                .toList();
        if (plugins.size() > 1) {
          String titles = same.stream().map(Tally::title).collect(Collectors.joining("; "));
          notes.add(
              "the %s did not affect the result of %s: %s gave the same on every replicate"
                  .formatted(kind.key(), titles, String.join(" and ", plugins)));
        }
      }
    }
    return notes;
  }

  private static Object allBut(Kind kind, Tally tally) {
    Map<Kind, Plugin> others =
        Maps.filterKeys(tally.entry().method().steps(), other -> other != kind);
    return List.of(tally.entry().observed().source(), tally.digest(), others);
  }

  private static <T> Collection<List<T>> groups(Collection<T> items, Function<T, Object> key) {
    return Multimaps.asMap(Multimaps.index(items, key::apply)).values();
  }
}
