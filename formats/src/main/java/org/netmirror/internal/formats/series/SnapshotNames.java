package org.netmirror.internal.formats.series;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;

/** Finds the times of snapshots in the names of their files. */
public final class SnapshotNames {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<!\\d)(\\d{4}[-_.]\\d\\d?[-_.]\\d\\d?|\\d\\d?[-_.]\\d\\d?[-_.]\\d{4}|(?:1\\d|20)\\d\\d[-_]\\d\\d)(?:[T_"
              + " ](\\d\\d)[-_:h]?(\\d\\d)(?:[-_:m]?(\\d\\d))?)?(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("(?:(?<=^|[_=])-)?\\d+(?:\\.\\d+)?");

  private SnapshotNames() {}

  /** Returns the name of a file without folder and endings. */
  static String stem(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(\\.[A-Za-z]\\w*){1,3}$", "");
  }

  public static boolean hasTime(String path) {
    return NUMBER.matcher(stem(path)).find();
  }

  /** Returns each name's date, or else the one number in which the names differ. */
  static List<String> times(List<String> paths) {
    List<String> stems = paths.stream().map(SnapshotNames::stem).toList();
    List<String> dates =
        stems.stream()
            .flatMap(stem -> DATE.matcher(stem).results().limit(1))
            .map(
                date ->
                    date.group(1).replace('_', '-').replace('.', '-')
                        + (date.group(2) == null
                            ? ""
                            : " "
                                + date.group(2)
                                + ":"
                                + date.group(3)
                                + ":"
                                + Objects.requireNonNullElse(date.group(4), "00")))
            .filter(Dates::looksLikeDate)
            .toList();
    if (dates.size() == stems.size() && new HashSet<>(dates).size() > 1) {
      return dates;
    }
    List<List<String>> numbers =
        stems.stream()
            .map(stem -> NUMBER.matcher(stem).results().map(MatchResult::group).toList())
            .toList();
    for (int f = 0; f < paths.size(); f++) {
      if (numbers.get(f).isEmpty() || numbers.get(f).size() != numbers.get(0).size()) {
        throw new BadInputException(
            paths.get(f)
                + ": its name has no number or date"
                + (f > 0 ? " like that of " + paths.get(0) : "")
                + " to take a time from; leave it out, or give --times");
      }
    }
    List<List<String>> varying =
        IntStream.range(0, numbers.get(0).size())
            .mapToObj(k -> numbers.stream().map(found -> found.get(k)).toList())
            .filter(values -> new HashSet<>(values).size() > 1)
            .toList();
    if (varying.size() != 1) {
      throw new BadInputException(
          "cannot tell the times from names like "
              + paths.get(0)
              + ": "
              + varying.size()
              + " of their numbers vary; give --times");
    }
    return varying.get(0);
  }
}
