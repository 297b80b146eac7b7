package org.netmirror.internal.formats.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** What a column of an edge list holds, and the headers that say so. */
public enum Role {
  TIME(
      "t|times?|(time|date)(stamp|step|point|time|index)|ts|dates?|day|week|month|year|hour|period|step|snapshot|wave|round|epoch|when|sent|unix(time|ts)?|(event|sent|created|start)(date|time|at)"),
  SOURCE(
      "(source|src|from|sender|origin|caller|ego)(node|vertex)?(id|name)?|i|u|(node|vertex|id|actor|user|person|name)(1|a|i)"),
  TARGET(
      "(target|tgt|dst|dest|destination|to|recipient|receiver|callee|alter)(node|vertex)?(id|name)?|j|v|(node|vertex|id|actor|user|person|name)(2|b|j)"),
  WEIGHT("(edge)?weights?|w|wt|value|count|strength|amount|freq|frequency"),
  START(
      "(start|begin|onset)(time|date|year|day|at|ts)?|(time|date|year|t)(start|begin)|started(at)?|since|validfrom|from(date|year|time)"),
  END(
      "(end|stop|finish|terminus)(time|date|year|day|at|ts)?|(time|date|year|t)(end|stop)|ended(at)?|until|valid(to|until)|to(date|year|time)"),
  /** Gephi's list of spells in one cell. */
  TIMESET("timeset|timeinterval"),
  /** An addition or removal, as +1 or -1. No header says so without the values. */
  CHANGE("(?!)");

  static final Set<Role> SPELL = Set.of(START, END);

  /** The roles that place a row in time. */
  static final Set<Role> CLOCKS = Set.of(TIME, START, END, TIMESET);

  @SuppressWarnings("ImmutableEnumChecker") // Pattern is immutable.
  private final Pattern headers;

  Role(String headers) {
    this.headers = Pattern.compile(headers);
  }

  static Role named(String word) {
    return Spelling.choose(
        "role",
        word,
        List.of(values()),
        problem -> new Refusal("%s: %s, or _ to skip a column", Option.COLUMNS, problem));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Tells whether a header is a common name for this role, in any case and with any punctuation or
   * unit in brackets.
   */
  boolean isCalled(String header) {
    return headers.matcher(folded(header)).matches();
  }

  /** Tells whether a header is a common name for any role, and too long to be an id by chance. */
  static boolean isAnyCalled(String header) {
    return header.length() > 3 && Stream.of(values()).anyMatch(role -> role.isCalled(header));
  }

  /** Returns the letters and digits that count in a header. */
  public static String folded(String header) {
    return header.length() < 40
        ? header.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^\\p{L}\\d]", "")
        : "";
  }
}
