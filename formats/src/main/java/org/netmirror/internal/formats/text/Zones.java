package org.netmirror.internal.formats.text;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Time zones by name. An abbreviation is a fixed offset here. Java takes EDT and EST for one
 * region, and so merges the two hours that end summer time.
 */
final class Zones {
  // IST is left out: India, Ireland and Israel all write it.
  private static final Map<String, ZoneOffset> OFFSETS =
      Arrays.stream(
              ("Z+00 UT+00 UTC+00 GMT+00 WET+00 WEST+01 BST+01 CET+01 CEST+02 MEZ+01 MESZ+02"
                      + " EET+02 EEST+03 MSK+03 WAT+01 CAT+02 SAST+02 EAT+03 PKT+05 WIB+07 HKT+08"
                      + " SGT+08 AWST+08 JST+09 KST+09 ACST+0930 ACDT+1030 AEST+10 AEDT+11 NZST+12"
                      + " NZDT+13 BRT-03 NST-0330 NDT-0230 AST-04 ADT-03 EST-05 EDT-04 CST-06"
                      + " CDT-05 MST-07 MDT-06 PST-08 PDT-07 AKST-09 AKDT-08 HST-10")
                  .split(" ", -1))
          .map(zone -> zone.split("(?=[-+])", 2))
          .collect(Collectors.toUnmodifiableMap(zone -> zone[0], zone -> ZoneOffset.of(zone[1])));

  /** Matches an abbreviation, or a region such as Europe/Berlin. */
  static final String NAME =
      "(?:(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|US|Canada|Etc)"
          + "/[\\w/+-]+|"
          + OFFSETS.keySet().stream().sorted().collect(Collectors.joining("|"))
          + ")(?![A-Za-z])";

  private static final Pattern ABBREVIATION = Pattern.compile("\\b[A-Z]{3,4}\\b(?![-+])");

  private Zones() {}

  /** Returns the seconds by which a zone, or an offset such as +01:00, is ahead of UTC. */
  static int offset(String zone, LocalDateTime local) {
    ZoneOffset fixed = OFFSETS.get(zone.toUpperCase(Locale.ROOT));
    return (fixed != null ? fixed : ZoneId.of(zone).getRules().getOffset(local)).getTotalSeconds();
  }

  /** Writes the abbreviations in a text as offsets. */
  static String asOffsets(String text) {
    return ABBREVIATION.matcher(text).replaceAll(name -> asOffset(name.group()));
  }

  private static String asOffset(String name) {
    ZoneOffset fixed = OFFSETS.getOrDefault(name, ZoneOffset.UTC);
    return fixed.equals(ZoneOffset.UTC) ? name : fixed.getId();
  }
}
