package org.netmirror.detection.internal.combining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.search.Sign;
import org.netmirror.detection.internal.search.ViewScan;

/** Makes one list of findings from the signs of all scans. */
public final class Findings {
  /** A view also shows a finding if its evidence there is significant at 0.1% without a search. */
  private static final double SUPPORT = 9.5;

  private record Scanned(Sign sign, ViewScan scan) {
    boolean shows(Sign kept) {
      return Coincidence.same(sign, scan.blocks().length(), kept);
    }
  }

  /** Single snapshots date a change better than blocks, and a change explains odd snapshots. */
  private static final Comparator<Scanned> PRECEDENCE =
      Comparator.comparing((Scanned each) -> !each.sign.lasting())
          .thenComparingInt(each -> each.scan.blocks().length())
          .thenComparingDouble(each -> each.sign.logChances());

  private final List<ViewScan> scans;
  private final List<Scanned> all;
  private final List<Scanned> kept = new ArrayList<>();

  private Findings(List<ViewScan> scans, double level) {
    this.scans = scans;
    all =
        scans.stream()
            .flatMap(scan -> scan.signs().stream().map(sign -> new Scanned(sign, scan)))
            .filter(each -> each.sign.lasting() || each.scan.blocks().length() == 1)
            .sorted(PRECEDENCE)
            .toList();
    for (Scanned each : all) {
      if (each.sign.pValue() <= level
          && kept.stream().noneMatch(other -> each.shows(other.sign))
          && standsAlone(each, level)) {
        kept.add(each);
      }
    }
  }

  /** Returns the significant changes and odd snapshots, in order of time. */
  public static List<Finding> of(List<ViewScan> scans, double level) {
    Findings findings = new Findings(scans, level);
    return findings.kept.stream()
        .map(findings::finding)
        .sorted(Comparator.comparingInt(Finding::index))
        .toList();
  }

  /**
   * Tells whether a change is found again between the stronger ones on either side. The memory of
   * the noise may differ between regimes, and one noise for all would cut a wandering regime to
   * pieces. Only a view that can bend at a kink is not cut there.
   */
  private boolean standsAlone(Scanned weaker, double level) {
    Span extent = weaker.sign.extent();
    List<Integer> cuts =
        kept.stream()
            .map(Scanned::sign)
            .filter(
                sign -> sign.kind() == Finding.Kind.JUMP || !weaker.scan.trace().shows(sign.kind()))
            .map(Sign::index)
            .toList();
    Span between =
        new Span(
            cuts.stream()
                .filter(cut -> cut < extent.from())
                .mapToInt(cut -> cut + 1)
                .max()
                .orElse(0),
            cuts.stream()
                .filter(cut -> cut > extent.to())
                .mapToInt(cut -> cut)
                .min()
                .orElse(NetworkSeries.MAX_SNAPSHOTS));
    return !weaker.sign.lasting()
        || weaker.scan.signsWithin(between).stream()
            .anyMatch(
                again ->
                    again.lasting()
                        && again.pValue() <= level
                        && new Scanned(again, weaker.scan).shows(weaker.sign));
  }

  private Finding finding(Scanned clearest) {
    Sign sign = clearest.sign;
    List<String> views =
        Stream.of(
                Stream.of(clearest.scan),
                all.stream()
                    .filter(each -> each.sign.lasting() == sign.lasting() && each.shows(sign))
                    .map(Scanned::scan),
                scans.stream().filter(scan -> scan.evidence(sign.kind(), sign.index()) >= SUPPORT))
            .flatMap(each -> each)
            .filter(scan -> scan.blocks().length() == clearest.scan.blocks().length())
            .map(scan -> scan.trace().view())
            .distinct()
            .toList();
    return new Finding(
        sign.index(),
        sign.kind(),
        views,
        sign.pValue(),
        sign.interval().from(),
        sign.interval().to(),
        clearest.scan.trace().mirror(clearest.scan.blocks().holding(sign.index())));
  }
}
