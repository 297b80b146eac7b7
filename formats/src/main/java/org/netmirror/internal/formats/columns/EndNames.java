package org.netmirror.internal.formats.columns;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Headers that name a source and a target only as a pair: a column "user" or "head" says little
 * alone.
 */
record EndNames(Pattern source, Pattern target, boolean twoMode) {
  private static final String KINDS =
      "(ccode|country|state|iso3?|protein|gene|author|player|team|animal|ind|individual|firm|bank)";
  private static final String HOLDERS =
      "(address|addr|email|account|user|ip|host|station|airport|city|country)";
  private static final Pattern THIRD = Pattern.compile("(?!iso3$)" + KINDS + "[3c]");
  private static final List<EndNames> PAIRS =
      List.of(
          of("u", "i", false),
          of("tail", "head", false),
          of("exporter", "importer", false),
          of("reporter", "partner", false),
          of("citing", "cited", false),
          of("lender|creditor", "borrower|debtor", false),
          of("seller|supplier", "buyer", false),
          of("follower", "followee|followed", false),
          of("nominator", "nominee", false),
          of("actor|initiator|donor|giver", "recipient|receiver|partner|target", false),
          of(
              "(source|src|from|sender|start)" + HOLDERS,
              "(target|dst|dest|destination|to|recipient|receiver|end)" + HOLDERS,
              false),
          of("iso3?o", "iso3?d", false),
          of(KINDS + "[1a]", KINDS + "[2b]", false),
          of(
              "user|customer|reviewer|author|editor|actor|person|member|student",
              "item|product|movie|film|book|song|artist|paper|article|page|course|business",
              true),
          of("plant", "pollinator", true));

  /** The columns that could hold each end. */
  record Columns(List<Integer> sources, List<Integer> targets) {
    boolean complete() {
      return !sources.isEmpty() && !targets.isEmpty();
    }
  }

  /** Finds the ends by the names of their roles, or else by the first pair that fits. */
  static Columns in(Header header) {
    Columns plain =
        new Columns(header.columns(Role.SOURCE::isCalled), header.columns(Role.TARGET::isCalled));
    // A third of a kind makes gene1 and gene2 the names of a matrix.
    if (plain.complete() || !header.columns(name -> fits(THIRD, name)).isEmpty()) {
      return plain;
    }
    return PAIRS.stream()
        .map(pair -> pair.columns(header))
        .filter(Columns::complete)
        .findFirst()
        .orElse(plain);
  }

  private Columns columns(Header header) {
    return new Columns(
        header.columns(name -> fits(source, name)), header.columns(name -> fits(target, name)));
  }

  /** Tells whether two headers name different kinds of vertex, in either order. */
  static boolean differInKind(String one, String other) {
    Header both = new Header(0, List.of(one, other));
    return PAIRS.stream().anyMatch(pair -> pair.twoMode && pair.columns(both).complete());
  }

  private static boolean fits(Pattern names, String header) {
    return names.matcher(Role.folded(header)).matches();
  }

  private static EndNames of(String source, String target, boolean twoMode) {
    String suffix = ")(id|idx|name|code|iso3?)?";
    return new EndNames(
        Pattern.compile("(" + source + suffix), Pattern.compile("(" + target + suffix), twoMode);
  }
}
