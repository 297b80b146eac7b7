package org.netmirror.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.ChangeSize;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.internal.explaining.Comeback;
import org.netmirror.internal.explaining.Regime;
import org.netmirror.internal.explaining.SurveyExplanation;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.io.Dataset;

/** What a {@link Detection} found. */
public final class DetectionResult {
  /** Rises when the method's picks may change. */
  private static final int METHOD_VERSION = 2;

  private static final int CHANGES_IN_THE_FINDING = 3;

  private final Findings findings;
  private final NetworkSeries series;
  private final Survey survey;
  private final @Nullable Dataset source;
  private final Account account;
  private final Workers workers;
  private final SurveyExplanation explained;
  private final boolean allRegimeGraphs;

  DetectionResult(
      Findings findings,
      @Nullable Dataset source,
      Account account,
      Workers workers,
      boolean allRegimeGraphs) {
    this.findings = findings;
    this.series = findings.series().orElseThrow();
    Survey found =
        findings
            .localization()
            .survey()
            .orElseThrow(
                () -> new BadInputException("the localizer bound as multiview gives no survey"));
    this.explained = new SurveyExplanation(series, found, workers);
    this.survey = explained.survey;
    this.allRegimeGraphs = allRegimeGraphs;
    this.source = source;
    this.account = account;
    this.workers = workers;
  }

  /** Says how much was found, in a sentence or two. */
  public String headline() {
    String odd =
        survey.events().isEmpty() ? "" : Numbers.count(survey.events().size(), "odd snapshot");
    return survey.changes().isEmpty()
        ? "No significant lasting change was found"
            + (odd.isEmpty() ? "" : ", but " + odd)
            + ". The regimes are only a description."
        : "Found "
            + Numbers.count(survey.changes().size(), "lasting change")
            + (odd.isEmpty() ? "" : " and " + odd)
            + ".";
  }

  /** Returns the answer in a few sentences, which lead with the largest change. */
  public String finding() {
    List<Finding> changes = largestFirst(survey.changes());
    return headline()
        + (changes.size() > CHANGES_IN_THE_FINDING ? " These are the largest." : "")
        + changes.stream()
            .limit(CHANGES_IN_THE_FINDING)
            .map(this::sentence)
            .collect(Collectors.joining());
  }

  private String sentence(Finding change) {
    String what = Spelling.of(change.kind());
    if (change.scope() == Finding.Scope.VERTICES) {
      what += " in " + Numbers.count(change.vertices().size(), "vertex");
    }
    if (change.transition().isPresent()) {
      Span move = change.transition().get();
      what += " over " + Numbers.count(move.to() - move.from(), "snapshot");
    }
    String when = Wording.time(timeline(), change.index());
    List<String> clauses = clauses(change);
    String said =
        Stream.of(clauses.get(0), clauses.get(clauses.size() - 1))
            .distinct()
            .collect(Collectors.joining("; "));
    return " After " + when + ", a " + what + ": " + said + ".";
  }

  /**
   * Returns the changes, odd snapshots, regimes and scores; {@link #timeline} names their indices.
   */
  public Survey survey() {
    return survey;
  }

  /** Returns the times of the snapshots. */
  public Timeline timeline() {
    return series.timeline();
  }

  /** Returns the names of the vertices of one of the survey's findings, the clearest first. */
  public List<String> vertices(Finding finding) {
    return ResultTree.names(finding.vertices(), series);
  }

  /** Returns the labels of those vertices, which without any are their names. */
  public List<String> labels(Finding finding) {
    return finding.vertices().stream().map(series::label).toList();
  }

  /** Says what changed at one of the survey's findings, with sizes. */
  public String describe(Finding finding) {
    return String.join("; ", clauses(finding));
  }

  /**
   * Says what changed at one of the survey's findings: the most telling clause first, and the size
   * last.
   */
  public List<String> clauses(Finding finding) {
    return explained.of(finding).clauses();
  }

  /** Returns how large one of the survey's findings is. */
  public ChangeSize size(Finding finding) {
    return explained.of(finding).size;
  }

  /**
   * Returns the names of the groups that one of the survey's findings concerns most, if the series
   * has groups.
   */
  public List<String> groups(Finding finding) {
    return explained.of(finding).groups();
  }

  /**
   * Puts some of the survey's findings in the order of their {@linkplain ChangeSize#excess excess}.
   */
  public List<Finding> largestFirst(List<Finding> some) {
    return explained.largestFirst(some);
  }

  /**
   * Says how far the network came back from one of the survey's episodes; empty if it has no
   * snapshot on one side.
   */
  public String describeEpisode(Span episode) {
    return explained.comeback(episode).map(Comeback::text).orElse("");
  }

  /** Returns the letter of each regime's state. */
  public List<String> states() {
    return explained.regimes.stream().map(regime -> regime.state).toList();
  }

  /** Says how the groups mix in the regime with a number, from 0; empty without groups. */
  public String describeRegime(int number) {
    return explained.regimes.get(number).text();
  }

  /** Returns the reasons to doubt the answer, those of the reader first. */
  public List<String> warnings() {
    return account.warnings();
  }

  /** Returns the series as it was read, if it came from files. */
  public Optional<Dataset> dataset() {
    return Optional.ofNullable(source);
  }

  /** Returns the result as {@code netmirror detect --json} prints it. */
  public String toJson() {
    Map<String, Object> method = new ResultTree(findings).method();
    method.put("version", METHOD_VERSION);
    Map<String, Object> own =
        Json.object(
            "input",
            ResultTree.input(series, account),
            "times",
            IntStream.range(0, series.snapshots()).mapToObj(this::time).toList(),
            "changepoints",
            trees(survey.changes()),
            "events",
            trees(survey.events()),
            "episodes",
            survey.episodes().stream().map(this::episode).toList(),
            "regimes",
            IntStream.range(0, survey.regimeStarts().size()).mapToObj(this::regime).toList(),
            "scores",
            survey.scores().values(),
            "volumes",
            series.graphs().stream().mapToDouble(Graph::totalWeight).toArray(),
            "period",
            survey.period().isPresent() ? survey.period().getAsInt() : null,
            "periods",
            survey.periods(),
            "method",
            method);
    return Json.pretty(account.around(finding(), own));
  }

  /**
   * Saves the numbers in a folder, from which a report can be drawn.
   *
   * @param replace whether an earlier result there may be replaced
   */
  public void save(Path folder, boolean replace) {
    ResultFolder.save(
        folder,
        replace,
        fresh -> {
          AtomicFile.write(fresh.resolve(SavedJson.RESULT), toJson());
          DetectionTables tables = new DetectionTables(series, explained);
          tables.save(fresh);
          new DetectionDetails(series, explained)
              .save(fresh, tables.saveRegimes(fresh, allRegimeGraphs), workers);
        });
  }

  private Map<String, Object> regime(int number) {
    Regime own = explained.regimes.get(number);
    int first = own.span.from();
    Map<String, Object> regime = tree(own.span);
    regime.putAll(own.tree());
    if (number > 0) {
      regime.put(
          "significant", survey.changes().stream().anyMatch(change -> change.index() + 1 == first));
    }
    return regime;
  }

  private Map<String, Object> episode(Span span) {
    Map<String, Object> episode = tree(span);
    explained.comeback(span).map(Comeback::tree).ifPresent(episode::putAll);
    return episode;
  }

  private List<Map<String, Object>> trees(List<Finding> ofOneSort) {
    List<Finding> ranked = largestFirst(ofOneSort);
    return ofOneSort.stream().map(finding -> tree(finding, 1 + ranked.indexOf(finding))).toList();
  }

  private Map<String, Object> tree(Finding finding, int rank) {
    Optional<Comparison> sides = finding.comparison();
    boolean lasting = finding.kind() != Finding.Kind.EVENT;
    Map<String, Object> tree =
        Json.object(
            "time",
            time(finding.index()),
            "index",
            finding.index(),
            "kind",
            Spelling.of(finding.kind()),
            "views",
            finding.views(),
            "pValue",
            finding.pValue(),
            "interval",
            lasting ? List.of(time(finding.first()), time(finding.last())) : null,
            "transition",
            finding.transition().map(this::tree),
            "rank",
            rank,
            "scope",
            Spelling.of(finding.scope()),
            "changedPartners",
            sides.stream()
                .flatMap(each -> each.rewired(Comparison.Ties.NEW_PARTNERS).stream())
                .map(change -> series.name(change.vertex()))
                .toList());
    tree.putAll(explained.of(finding).tree());
    return tree;
  }

  private Map<String, Object> tree(Span span) {
    return ResultTree.span(span, timeline());
  }

  private Object time(int index) {
    return ResultTree.time(timeline(), index);
  }

  @Override
  public String toString() {
    return finding();
  }
}
