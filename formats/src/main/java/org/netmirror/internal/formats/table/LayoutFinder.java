package org.netmirror.internal.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.words.Spelling;

/**
 * Works out the {@link Layout} of an edge list from --columns, its header or its values; or asks,
 * with the likely answer.
 */
public final class LayoutFinder {
  private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\b.*");

  private final Sample sample;
  private final ColumnValues values;
  private final ReadOptions options;
  private final boolean needsTime;
  private final boolean sharesFirstRow;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

  /**
   * Prepares to look at one file.
   *
   * @param needsTime whether it is the only file, and so must have a time column
   * @param sharesFirstRow whether all files of the series start with the same row
   */
  public LayoutFinder(
      Sample sample, ReadOptions options, boolean needsTime, boolean sharesFirstRow) {
    this.sample = sample;
    this.values = new ColumnValues(sample);
    this.options = options;
    this.needsTime = needsTime;
    this.sharesFirstRow = sharesFirstRow;
  }

  public Layout find() {
    if (sample.rows().isEmpty() && needsTime) {
      throw sample.file().error("it has no rows");
    }
    if (sample.rows().isEmpty()) {
      return new Layout(sample, Map.of(Role.SOURCE, 0, Role.TARGET, 1), 0, 2, false);
    }
    if (sample.width() < 2) {
      throw sample
          .file()
          .error(
              sample.rows().get(0).line(),
              "expected columns separated by commas, semicolons, tabs or spaces, found "
                  + sample.rows().get(0).quoted());
    }
    Matcher konect = KONECT.matcher(sample.comments().isEmpty() ? "" : sample.comments().get(0));
    Optional<Header> header = Header.common(sample);
    if (options.columns().contains("=")) {
      header = Optional.of(fromPairs());
    } else if (!options.columns().isEmpty()) {
      fromOrder();
    } else if (header.isPresent()) {
      fromHeader(header.get());
    } else if (konect.matches()) {
      List<Role> order = List.of(Role.SOURCE, Role.TARGET, Role.WEIGHT, Role.TIME);
      IntStream.range(0, Math.min(4, sample.width())).forEach(k -> columns.put(order.get(k), k));
    } else {
      fromValues();
    }
    for (Role role :
        needsTime
            ? List.of(Role.TIME, Role.SOURCE, Role.TARGET)
            : List.of(Role.SOURCE, Role.TARGET)) {
      if (!columns.containsKey(role)) {
        throw sample
            .file()
            .error(
                "no column has the role '"
                    + role.key()
                    + "'; give --columns, as in --columns time,source,target"
                    + (role == Role.TIME ? ", or one file for each snapshot" : ""));
      }
    }
    long afterLine = header.map(Header::line).orElseGet(this::lastLineBeforeData);
    return new Layout(
        sample,
        columns,
        afterLine,
        header.map(found -> found.names().size()).orElse(sample.width()),
        konect.matches() && konect.group(1).equals("bip"));
  }

  private void assign(Role role, int column) {
    if (columns.containsValue(column) || columns.put(role, column) != null) {
      throw new BadInputException("--columns gives a role or a column twice: " + options.columns());
    }
  }

  private void fromOrder() {
    String[] words = options.columns().split(",", -1);
    for (int k = 0; k < words.length; k++) {
      if (!words[k].strip().equals("_")) {
        assign(Role.named(words[k]), k);
      }
    }
  }

  private Header fromPairs() {
    Map<Role, String> wanted = new EnumMap<>(Role.class);
    for (String pair : options.columns().split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "--columns: give either all roles in order or all as role=header, not "
                + Spelling.quote(pair));
      }
      wanted.put(Role.named(parts[0]), parts[1].strip());
    }
    Header header =
        Header.find(
                sample,
                row ->
                    wanted.values().stream()
                            .filter(name -> !row.columns(name::equalsIgnoreCase).isEmpty())
                            .count()
                        >= Math.min(2, wanted.size()))
            .orElse(new Header(sample.rows().get(0).line(), sample.rows().get(0).fields()));
    wanted.forEach(
        (role, name) -> {
          List<Integer> found = header.columns(name::equalsIgnoreCase);
          if (found.size() != 1) {
            throw sample
                .file()
                .error(
                    header.line(),
                    found.isEmpty()
                        ? Spelling.unknown("header", name, header.names())
                        : "the header " + Spelling.quote(name) + " stands twice");
          }
          assign(role, found.get(0));
        });
    for (Role role : Role.values()) {
      List<Integer> found = header.columns(role::isCalled);
      if (!wanted.containsKey(role) && found.size() == 1 && !columns.containsValue(found.get(0))) {
        assign(role, found.get(0));
      }
    }
    return header;
  }

  private void fromHeader(Header header) {
    List<String> doubts = new ArrayList<>();
    for (Role role : Role.values()) {
      List<Integer> found = header.columns(role::isCalled);
      if (role == Role.WEIGHT
          && found.size() > 1
          && header.columns("weight"::equalsIgnoreCase).size() == 1) {
        found = header.columns("weight"::equalsIgnoreCase);
      }
      if (found.size() > 1) {
        doubts.add(
            "the "
                + role.key()
                + " could be "
                + found.stream()
                    .map(k -> Spelling.quote(header.names().get(k)))
                    .collect(Collectors.joining(" or ")));
      }
      found.stream().findFirst().ifPresent(column -> columns.put(role, column));
    }
    List<Integer> rest =
        IntStream.range(0, header.names().size())
            .filter(k -> !columns.containsValue(k) && !header.names().get(k).isEmpty())
            .boxed()
            .toList();
    if (needsTime && !columns.containsKey(Role.TIME) && !rest.isEmpty()) {
      List<Integer> dated = rest.stream().filter(k -> values.all(k, Dates::looksLikeDate)).toList();
      columns.put(Role.TIME, dated.isEmpty() ? values.likeliestTime(rest) : dated.get(0));
      if (dated.size() != 1) {
        doubts.add("no header is a common name for the time");
      }
    }
    Optional<Integer> numeric =
        rest.stream()
            .filter(k -> !columns.containsValue(k) && values.all(k, NumberColumn::looksNumeric))
            .findFirst();
    if (options.weighted() && !columns.containsKey(Role.WEIGHT) && numeric.isPresent()) {
      columns.put(Role.WEIGHT, numeric.get());
      doubts.add("no header is a common name for the weight");
    }
    if (!doubts.isEmpty()) {
      throw ask(String.join(", and ", doubts));
    }
  }

  private void fromValues() {
    List<Integer> rest = new ArrayList<>(IntStream.range(0, sample.width()).boxed().toList());
    List<Integer> dated = rest.stream().filter(k -> values.all(k, Dates::looksLikeDate)).toList();
    if (rest.size() > 2 && (needsTime || !dated.isEmpty())) {
      Integer time = dated.isEmpty() ? values.likeliestTime(rest) : dated.get(0);
      columns.put(Role.TIME, time);
      rest.remove(time);
    }
    columns.put(Role.SOURCE, rest.get(0));
    columns.put(Role.TARGET, rest.get(1));
    if (rest.size() > 2 && values.all(rest.get(2), NumberColumn::looksNumeric)) {
      columns.put(Role.WEIGHT, rest.get(2));
    }
    boolean named =
        !values.all(rest.get(0), NumberColumn::looksNumeric)
            && !values.all(rest.get(1), NumberColumn::looksNumeric);
    boolean plain =
        rest.size() == 2
            || (rest.size() == 3
                && (columns.containsKey(Role.WEIGHT)
                    ? named || !values.all(rest.get(2), value -> value.matches("\\d+"))
                    : values.all(rest.get(2), "{}"::equals)));
    Sample.Row top = sample.rows().get(0);
    columns.forEach(
        (role, column) -> {
          if (top.get(column).length() > 3
              && !role.isCalled(top.get(column))
              && Arrays.stream(Role.values()).anyMatch(other -> other.isCalled(top.get(column)))) {
            throw ask("its header " + top.quoted() + " does not name both a source and a target");
          }
        });
    if (!plain
        || (columns.containsKey(Role.TIME) && dated.size() != 1 && !(named && rest.size() == 2))) {
      throw ask("it has no header with common names");
    }
  }

  /**
   * Passes over rows at the top that have no digit where the rows below have numbers or dates, or
   * too few fields.
   */
  private long lastLineBeforeData() {
    List<Integer> numeric =
        columns.values().stream().filter(k -> values.all(k, ColumnValues::looksLikeTime)).toList();
    long last = 0;
    for (Sample.Row row : sample.rows().subList(0, (sample.rows().size() + 1) / 2)) {
      boolean title =
          row.count() <= Collections.max(columns.values())
              && !ColumnValues.looksLikeTime(row.get(0));
      boolean wordy =
          !numeric.isEmpty()
              && numeric.stream()
                  .noneMatch(
                      k ->
                          row.get(k).isEmpty()
                              || ColumnValues.looksLikeTime(row.get(k))
                              || row.get(k).matches("(?i)\\d.*|nan?"));
      boolean repeated =
          last == 0
              && sharesFirstRow
              && sample.rows().size() > 3
              && numeric.isEmpty()
              && sample.rows().stream()
                  .skip(1)
                  .allMatch(other -> Collections.disjoint(other.fields(), row.fields()));
      if (!title && !wordy && !repeated) {
        break;
      }
      last = row.line();
    }
    return last;
  }

  private BadInputException ask(String why) {
    return sample
        .file()
        .error(
            "cannot tell what its columns hold: "
                + why
                + ". Give their roles in order; likely --columns "
                + Layout.spell(columns));
  }
}
