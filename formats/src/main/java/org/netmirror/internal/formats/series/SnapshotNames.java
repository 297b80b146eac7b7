package org.netmirror.internal.formats.series;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** Finds the times of snapshots in the names of their files. */
public final class SnapshotNames {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<!\\d)(\\d{4}[-_.]\\d\\d?[-_.]\\d\\d?|\\d\\d?[-_.]\\d\\d?[-_.]\\d{4}|(?:1\\d|20)\\d\\d[-_]\\d\\d)(?:[T_"
              + " ](\\d\\d)[-_:h]?(\\d\\d)(?:[-_:m]?(\\d\\d))?)?(?!\\d)");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?i)(?<!\\d)(?:\\d{8}[T_]\\d{4}(?:\\d\\d)?|\\d{4}[-_ ]?(?:Q[1-4]|W\\d\\d?)"
              + "|(?:19|20)\\d\\d[-_]\\d\\d?|Q[1-4][-_ ]?\\d{4}"
              + "|(?<![a-z])(?:\\d\\d?[-_ ]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
              + "[a-z]*(?:[-_ ]?\\d{4}|-\\d\\d))(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("(?:(?<=^|[_=])-)?\\d+(?:\\.\\d+)?");
  private static final Pattern VERTICES =
      Pattern.compile(
          "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))"
              + "(?i:(?:nodes?|vertex|vertices|actors)(?:list|table|attr[a-z]*)?|attributes|attrs)"
              + "(?!\\p{Ll})");
  private static final Pattern EDGES = Pattern.compile("(?i)edge|link|adj");

  private SnapshotNames() {}

  /** Returns the name of a file without folder and endings. */
  static String stem(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(\\.[A-Za-z]\\w*){1,3}$", "");
  }

  /** Tells whether a file is named as a table of vertices, such as Gephi's "t1 [Nodes].csv". */
  public static boolean listsVertices(String path) {
    String name = path.replaceFirst("(?s).*[/\\\\]", "");
    return VERTICES.matcher(name).find() && !EDGES.matcher(name).find();
  }

  public static boolean hasTime(String path) {
    return NUMBER.matcher(stem(path)).find();
  }

  /** Returns each name's date, or else the number that tells all names apart. */
  static List<String> times(List<String> paths) {
    List<String> stems = paths.stream().map(SnapshotNames::stem).toList();
    List<String> dates =
        stems.stream()
            .flatMap(stem -> DATE.matcher(stem).results().limit(1))
            .map(SnapshotNames::spelled)
            .filter(Dates::looksLikeDate)
            .toList();
    if (tellsApart(dates, stems.size())) {
      return dates;
    }
    List<List<String>> numbers =
        stems.stream()
            .map(stem -> NUMBER.matcher(stem).results().map(MatchResult::group).toList())
            .toList();
    List<String> periods =
        stems.stream()
            .flatMap(stem -> PERIOD.matcher(stem).results().limit(1))
            .map(MatchResult::group)
            .filter(Dates::looksLikeDate)
            .toList();
    for (int f = 0; f < paths.size(); f++) {
      if (numbers.get(f).isEmpty() || numbers.get(f).size() != numbers.get(0).size()) {
        throw new Refusal(
            "%s: its name has no number or date%s to take a time from; leave it out, or give %s",
            new Place(paths.get(f)),
            f > 0 ? Message.of(" like that of %s", new Place(paths.get(0))) : Message.NONE,
            Option.TIMES);
      }
    }
    List<List<String>> varying =
        IntStream.range(0, numbers.get(0).size())
            .mapToObj(k -> numbers.stream().map(found -> found.get(k)).toList())
            .filter(values -> new HashSet<>(values).size() > 1)
            .toList();
    if (tellsApart(periods, stems.size())
        && !(varying.size() == 1 && tellsApart(varying.get(0), stems.size()) && !named(periods))) {
      return periods;
    }
    List<List<String>> telling =
        varying.stream().filter(values -> tellsApart(values, stems.size())).toList();
    // A counter that starts again each year tells a few files apart, but in the wrong order.
    if (telling.stream().map(SnapshotNames::values).distinct().count() == 1
        && varying.stream().allMatch(other -> !yearsFall(other, telling.get(0)))) {
      return telling.get(0);
    }
    // The caller names the two files that share a time.
    if (dates.size() == stems.size() && new HashSet<>(dates).size() > 1) {
      return dates;
    }
    if (varying.size() == 1) {
      return varying.get(0);
    }
    throw new Refusal(
        "cannot tell the times from names like %s: %s of their numbers vary; give %s",
        new Place(paths.get(0)), varying.size(), Option.TIMES);
  }

  /** Spells a match of {@link #DATE} with hyphens and colons. */
  private static String spelled(MatchResult date) {
    String day = date.group(1).replace('_', '-').replace('.', '-');
    String second = Objects.requireNonNullElse(date.group(4), "00");
    return date.group(2) == null
        ? day
        : day + " " + String.join(":", date.group(2), date.group(3), second);
  }

  private static boolean named(List<String> periods) {
    return periods.get(0).matches(".*\\p{L}{3}.*");
  }

  private static boolean tellsApart(List<String> times, int files) {
    return new HashSet<>(times).size() == files;
  }

  private static List<Double> values(List<String> numbers) {
    return numbers.stream().map(Double::valueOf).toList();
  }

  private static boolean yearsFall(List<String> years, List<String> times) {
    List<String> inTimeOrder =
        IntStream.range(0, times.size())
            .boxed()
            .sorted(Comparator.comparingDouble(f -> Double.parseDouble(times.get(f))))
            .map(years::get)
            .toList();
    return years.stream().allMatch(year -> year.matches("(19|20)\\d\\d"))
        && !inTimeOrder.equals(years.stream().sorted().toList());
  }
}
