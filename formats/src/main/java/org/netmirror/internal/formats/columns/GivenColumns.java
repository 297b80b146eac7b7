package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Fills in the roles that the user wrote after --columns. */
record GivenColumns(
    Sample sample, String written, HeaderRoles byHeader, Map<Role, Integer> columns) {

  /** Reads roles in the order of the columns. */
  void fromOrder(Optional<Header> names) {
    String[] words = written.split(",", -1);
    List<Integer> times = new ArrayList<>();
    for (int k = 0; k < words.length; k++) {
      if (words[k].strip().equals(Role.TIME.key())) {
        times.add(k);
      } else if (!words[k].strip().equals("_")) {
        assign(Role.named(words[k]), k);
      }
    }
    (times.size() > 1 && names.isPresent() ? byHeader.joined(names.get(), times) : times)
        .forEach(column -> assign(Role.TIME, column));
  }

  /** Reads pairs of role=header, and returns the header, which gives the other roles. */
  Header fromPairs() {
    Map<Role, String> wanted = new EnumMap<>(Role.class);
    for (String pair : written.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new Refusal(
            "%s: give either all roles in order or all as role=header, not %s",
            Option.COLUMNS, Spelling.quote(pair));
      }
      wanted.put(Role.named(parts[0]), parts[1].strip());
    }
    Header header =
        Header.find(
                sample,
                row ->
                    wanted.values().stream().filter(row::has).count() >= Math.min(2, wanted.size()))
            .orElse(new Header(sample.first().line(), sample.first().fields()));
    wanted.forEach((role, name) -> assign(role, column(header, name)));
    boolean spell = !Collections.disjoint(wanted.keySet(), Role.SPELL);
    boolean clock = !Collections.disjoint(wanted.keySet(), Role.CLOCKS);
    for (Role role : Role.values()) {
      boolean otherBound = spell && Role.SPELL.contains(role);
      boolean otherClock = clock && Role.CLOCKS.contains(role) && !otherBound;
      List<Integer> found =
          otherBound ? header.columns(role::isCalled) : byHeader.called(header, role);
      if (!otherClock
          && !wanted.containsKey(role)
          && found.size() == 1
          && !columns.containsValue(found.get(0))) {
        assign(role, found.get(0));
      }
    }
    return header;
  }

  private int column(Header header, String name) {
    List<Integer> found = header.columns(name::equalsIgnoreCase);
    if (found.size() != 1) {
      String problem =
          found.isEmpty()
              ? Spelling.unknown("header", name, header.names())
              : "the header " + Spelling.quote(name) + " stands twice";
      throw sample.file().error(header.line(), problem);
    }
    return found.get(0);
  }

  private void assign(Role role, int column) {
    if (columns.containsValue(column) || columns.put(role, column) != null) {
      throw new Refusal("%s gives a role or a column twice: %s", Option.COLUMNS, written);
    }
  }
}
