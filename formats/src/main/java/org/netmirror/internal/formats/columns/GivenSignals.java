package org.netmirror.internal.formats.columns;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * What --columns says of a table of signals.
 *
 * @param time the column of the time, or -1
 */
public record GivenSignals(int time, Set<Integer> skipped) {
  /** Reads {@code time=NAME,_=NAME}, or roles in order; all other columns are signals. */
  public static GivenSignals of(Place origin, List<String> names, int width, ReadOptions options) {
    int time = -1;
    Set<Integer> skipped = new HashSet<>();
    List<String> words =
        Splitter.on(',').trimResults().omitEmptyStrings().splitToList(options.text(Option.COLUMNS));
    for (int k = 0; k < words.size(); k++) {
      String[] pair = words.get(k).split("\\s*=\\s*", 2);
      int column = pair.length == 1 ? k : Iterables.indexOf(names, pair[1]::equalsIgnoreCase);
      if (column < 0) {
        List<String> listed = names.subList(0, Math.min(20, names.size()));
        throw new Refusal(origin, "%s", Spelling.unknown("header", pair[1], listed));
      }
      if (column >= width || !(pair[0].equals("_") || (pair[0].equals("time") && time < 0))) {
        throw new Refusal(
            "with %s, %s gives one time and columns to skip, as in time=date,_=notes or _,time; not"
                + " %s",
            Option.SIGNALS, Option.COLUMNS, Spelling.quote(words.get(k)));
      }
      time = pair[0].equals("time") ? column : time;
      skipped.add(column);
    }
    return new GivenSignals(time, skipped);
  }

  /** Tells whether --axes says that each signal is a row. */
  public static boolean inRows(ReadOptions options) {
    if (!options.text(Option.AXES).matches("|time,vertex|vertex,time")) {
      throw new Refusal("with %s, %s is time,vertex or vertex,time", Option.SIGNALS, Option.AXES);
    }
    return options.texts(Option.AXES).indexOf("vertex") == 0;
  }

  /** Tells whether a header is a common name for the time, or for the number of a reading. */
  public static boolean namesTime(String header) {
    return Role.TIME.isCalled(header)
        || Role.folded(header)
            .matches(
                "index|sample|frame|volume|scan|tr|sec(ond)?s?|time(s|ms|sec)|(unnamed)?\\d?|x");
  }

  public boolean keeps(int column) {
    return !skipped.contains(column);
  }
}
