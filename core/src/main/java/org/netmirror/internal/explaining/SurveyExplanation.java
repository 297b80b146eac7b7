package org.netmirror.internal.explaining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;

/** The explanations of all that a survey found: of each finding, episode and regime. */
public final class SurveyExplanation {
  /** Without the episodes that end in another state and that the traffic refutes. */
  public final Survey survey;

  public final List<Regime> regimes;

  private final NetworkSeries series;
  private final UsualMove usual;
  private final IdentityHashMap<Finding, Explanation> explanations = new IdentityHashMap<>();
  private final Map<Span, Comeback> comebacks = new HashMap<>();

  public SurveyExplanation(NetworkSeries series, Survey found, Workers workers) {
    this.series = series;
    Set<Integer> odd =
        Stream.concat(found.events().stream().map(Finding::index), series.partial().stream())
            .collect(Collectors.toSet());
    usual =
        new UsualMove(
            series,
            found.changes().stream()
                .map(
                    change ->
                        change.transition().orElse(new Span(change.index(), change.index() + 1)))
                .toList(),
            series.snapshots() - 1,
            odd,
            workers);
    Stream.concat(found.changes().stream(), found.events().stream())
        .forEach(finding -> explanations.put(finding, explain(finding)));
    for (Span episode : found.episodes()) {
      endOf(found, episode, episode.from() - 1)
          .flatMap(
              start ->
                  endOf(found, episode, episode.to())
                      .flatMap(end -> Comeback.of(series, episode, usual, start, end)))
          .ifPresent(back -> comebacks.put(episode, back));
    }
    List<Span> episodes = new ArrayList<>();
    for (Span episode : found.episodes()) {
      if (episode.from() == episode.to()
          || stateAt(found, episode.from() - 1) == stateAt(found, episode.to() + 1)
          || comeback(episode).filter(Comeback::refuted).isEmpty()) {
        episodes.add(episode);
      } else {
        // Its odd snapshots are episodes of their own again.
        found.events().stream()
            .map(Finding::index)
            .filter(episode::contains)
            .forEachOrdered(t -> episodes.add(new Span(t, t)));
      }
    }
    survey =
        new Survey(
            found.changes(),
            found.events(),
            found.regimeStarts(),
            found.scores(),
            found.period(),
            found.periods(),
            episodes,
            found.distances(),
            found.states());
    List<Integer> starts = found.regimeStarts();
    regimes =
        IntStream.range(0, starts.size())
            .mapToObj(
                k ->
                    new Regime(
                        series,
                        new Span(
                            starts.get(k),
                            (k + 1 < starts.size() ? starts.get(k + 1) : series.snapshots()) - 1),
                        found.states().get(k)))
            .toList();
  }

  private static int stateAt(Survey found, int index) {
    return found
        .states()
        .get(
            (int) found.regimeStarts().stream().filter(start -> start <= Math.max(0, index)).count()
                - 1);
  }

  /**
   * Returns the jump after an index, at one end of an episode; or the odd snapshot that is all of
   * it.
   */
  private Optional<Explanation> endOf(Survey found, Span episode, int index) {
    return Stream.concat(
            found.events().stream()
                .filter(event -> event.index() == episode.from() && event.index() == episode.to()),
            found.changes().stream()
                .filter(change -> change.kind() == Finding.Kind.JUMP && change.index() == index))
        .findFirst()
        .map(this::of);
  }

  /**
   * Of a finding that its method did not describe, the two snapshots that meet at it are compared.
   */
  private Explanation explain(Finding finding) {
    int first =
        Math.max(1, finding.kind() == Finding.Kind.EVENT ? finding.index() : finding.index() + 1);
    Compared compared =
        finding
            .comparison()
            .map(sides -> new Compared(sides.before(), sides.after()))
            .orElseGet(
                () ->
                    new Compared(
                        List.of(first - 1), List.of(Math.min(first, series.snapshots() - 1))));
    return new Explanation(
        series,
        new Explanation.Subject(
            Spelling.of(finding.kind()),
            finding.index(),
            compared,
            finding
                .comparison()
                .flatMap(unused -> finding.transition())
                .map(move -> move.to() - move.from() - 1)
                .orElse(0),
            finding.vertices(),
            finding.scope() == Finding.Scope.VERTICES,
            finding.observations()),
        usual);
  }

  /** Returns the explanation of a finding, which may also be one that a caller has made. */
  public Explanation of(Finding finding) {
    return Objects.requireNonNullElseGet(explanations.get(finding), () -> explain(finding));
  }

  public Optional<Comeback> comeback(Span episode) {
    return Optional.ofNullable(comebacks.get(episode));
  }

  public List<Finding> largestFirst(List<Finding> some) {
    // Where no more moved than usual, a shortfall says nothing; the traffic that moved decides.
    return some.stream()
        .sorted(
            Comparator.comparingDouble((Finding finding) -> -Math.max(0, of(finding).size.excess()))
                .thenComparingDouble(finding -> -of(finding).traffic()))
        .toList();
  }

  /** Returns the changes, and then the odd snapshots. */
  public List<Finding> findings() {
    return Stream.concat(survey.changes().stream(), survey.events().stream()).toList();
  }
}
