package org.netmirror.detection.internal.combining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.search.Search;
import org.netmirror.detection.internal.search.Sign;
import org.netmirror.detection.internal.search.ViewScan;
import org.netmirror.detection.internal.views.Blocks;

/** Makes one list of findings from the signs of all scans. */
public final class Findings {
  /** A view also shows a finding if its evidence there is significant at 0.1% without a search. */
  private static final double SUPPORT = 9.5;

  private record Scanned(Sign sign, ViewScan scan) {
    boolean shows(Sign kept) {
      return Coincidence.same(sign, scan, kept);
    }
  }

  /**
   * A change explains odd snapshots, a change of pace explains the slow moves that mimic it, and
   * single snapshots date a change better than blocks.
   */
  private static final Comparator<Scanned> PRECEDENCE =
      Comparator.comparing((Scanned each) -> !each.sign.lasting())
          .thenComparingInt(each -> each.scan.blocks().length())
          .thenComparing(each -> each.sign.search() != Search.PACE)
          .thenComparingDouble(each -> each.sign.logChances());

  private final List<ViewScan> scans;
  private final double level;
  private final List<Scanned> all;
  private final List<Scanned> kept = new ArrayList<>();

  private Findings(List<ViewScan> scans, double level) {
    this.scans = scans;
    this.level = level;
    all =
        scans.stream()
            .flatMap(scan -> scan.signs().stream().map(sign -> new Scanned(sign, scan)))
            .filter(each -> each.sign.lasting() || counts(each))
            .sorted(PRECEDENCE)
            .toList();
    for (Scanned each : all) {
      if (each.sign.pValue() <= level
          && kept.stream().noneMatch(other -> each.shows(other.sign))
          && standsAlone(each)) {
        kept.add(each);
      }
    }
  }

  /**
   * Returns the significant changes and odd snapshots, in order of time. The finest scan is first.
   */
  public static List<Finding> of(List<ViewScan> scans, double level, Dating dating) {
    Findings findings = new Findings(scans, level);
    return findings.kept.stream()
        .flatMap(each -> ends(each).map(sign -> findings.finding(sign, each.scan, dating)))
        .sorted(Comparator.comparingInt(Finding::index))
        .toList();
  }

  /**
   * Odd blocks count in the finest scans alone. Those of several snapshots are lasting changes, and
   * any of their snapshots could have made them odd.
   */
  private boolean counts(Scanned odd) {
    int length = odd.scan.blocks().length();
    return length == scans.get(0).blocks().length()
        && (length == 1
            || (odd.scan.trace().shows(Finding.Kind.JUMP) && odd.sign.pValue() * length <= level));
  }

  /**
   * An odd block of several snapshots is a departure and a return, as far as the series has them.
   */
  private static Stream<Sign> ends(Scanned each) {
    Sign sign = each.sign;
    Blocks blocks = each.scan.blocks();
    return sign.lasting() || blocks.length() == 1
        ? Stream.of(sign)
        : IntStream.of(sign.interval().from() - 1, sign.interval().to())
            .filter(index -> index >= 0 && index < blocks.last(blocks.count() - 1))
            .mapToObj(
                index ->
                    Sign.jump(
                        Search.ABRUPT,
                        index,
                        new Span(index, index),
                        sign.logChances() + StrictMath.log(blocks.length()),
                        OptionalInt.empty()));
  }

  /**
   * Tells whether a change is found again between the stronger ones on either side. The memory of
   * the noise may differ between regimes, and one noise for all would cut a wandering regime to
   * pieces. A number that can bend is cut only at the jumps that it shows itself.
   */
  private boolean standsAlone(Scanned weaker) {
    Sign sign = weaker.sign;
    boolean pace = sign.search() == Search.PACE;
    int from = 0;
    int to = NetworkSeries.MAX_SNAPSHOTS;
    // A change of pace is judged first, and so among all that may yet be kept.
    for (Scanned other : pace ? all : kept) {
      int cut = other.sign.index();
      boolean jump = other.sign.kind() == Finding.Kind.JUMP;
      boolean cuts =
          pace
              ? jump && !other.sign.slow() && other.sign.logChances() < sign.logChances()
              : !sign.extent().contains(cut)
                  && (!weaker.scan.trace().bends() || (jump && supports(weaker.scan, other.sign)));
      if (cuts && cut < sign.index()) {
        from = Math.max(from, cut + 1);
      } else if (cuts) {
        to = Math.min(to, cut);
      }
    }
    Span between = new Span(from, to);

    if (sign.lasting()
        && sign.search() == Search.FIT
        && !weaker.scan.trace().oneNumber()
        && weaker.scan.tooShort(between)) {
      // Where there is no room for that, any other view must bear it out.
      return scans.size() == 1
          || scans.stream().anyMatch(scan -> !scan.equals(weaker.scan) && supports(scan, sign));
    }
    Predicate<Sign> same =
        again ->
            again.lasting()
                && again.pValue() <= level
                && Coincidence.same(again, weaker.scan, sign);
    return !sign.lasting()
        || weaker.scan.again(sign.search(), between).stream()
            .allMatch(found -> found.stream().anyMatch(same));
  }

  private static boolean supports(ViewScan scan, Sign sign) {
    return scan.evidence(sign.kind(), sign.index()) >= SUPPORT;
  }

  private Finding finding(Sign sign, ViewScan clearest, Dating dating) {
    Predicate<ViewScan> asFine = scan -> scan.blocks().length() == clearest.blocks().length();
    List<Scanned> alike =
        all.stream()
            .filter(each -> asFine.test(each.scan) && each.sign.lasting() == sign.lasting())
            .filter(each -> each.shows(sign))
            .toList();
    List<ViewScan> seeing = new ArrayList<>(List.of(clearest));
    alike.stream()
        .filter(each -> each.sign.logChances() < 0)
        .forEach(each -> seeing.add(each.scan));
    scans.stream().filter(scan -> asFine.test(scan) && supports(scan, sign)).forEach(seeing::add);
    List<String> views = seeing.stream().map(scan -> scan.trace().view()).distinct().toList();
    List<Sign> ofVertices =
        alike.stream().map(Scanned::sign).filter(each -> each.vertex().isPresent()).toList();
    // What shows most clearly in one number of the whole network is no matter of a few vertices.
    boolean few =
        sign.kind() == Finding.Kind.JUMP
            && !clearest.trace().oneNumber()
            && ofVertices.stream().anyMatch(each -> each.pValue() <= level);
    // The clearest view need not be the one that dates a change best.
    Sign dated = sign;
    for (Scanned other : alike) {
      Sign each = other.sign;
      boolean sharper =
          each.interval().to() - each.interval().from()
              < dated.interval().to() - dated.interval().from();
      if (sharper
          && !sign.slow()
          && each.kind() == sign.kind()
          && each.vertex().isEmpty()
          && each.pValue() <= level
          && sign.interval().contains(each.index())) {
        dated = each;
      }
    }
    int index = dating.index(dated, clearest);
    return new Finding(
        index,
        sign.kind(),
        views,
        sign.pValue(),
        Math.min(index, dated.interval().from()),
        Math.max(index, dated.interval().to()),
        clearest.mirror(sign.index()),
        few ? Finding.Scope.VERTICES : Finding.Scope.NETWORK,
        few
            ? ofVertices.stream().map(each -> each.vertex().getAsInt()).distinct().toList()
            : List.of(),
        sign.slow() ? Optional.of(sign.extent()) : Optional.empty(),
        Optional.empty(),
        List.of());
  }
}
