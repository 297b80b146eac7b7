package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmirror.data.Numbers;
import org.netmirror.internal.text.Json;
import org.netmirror.study.StudyResult;

/** Lays out the report of a saved study. */
final class StudyReport {

  private static final int MOST_FINDINGS = 6;

  private final SavedStudy study;
  private final JsonNode details;
  private final JsonNode design;
  private final Ranking ranking;
  private final Page page;

  StudyReport(SavedStudy study, JsonNode details) {
    this.study = study;
    this.details = details;
    this.design = study.manifest.path("study");
    this.ranking = new Ranking(study);
    this.page = new Page("Study: " + design.path("name").asText());
  }

  Page page() {
    DelaySection.addTo(page, study, details.path("monitors"));
    RankingSection lead = new RankingSection(study, ranking);
    lead.addTo(page);
    if (study.cells().size() > 1) {
      page.heading("Cell by cell");
    }
    standings();
    export("ranking", new Blocks(lead.table()).markdown(), new Blocks(lead.table()).latex());
    warnings();
    metrics();
    RateFigures.addTo(page, study, details.path("rates"));
    summary();
    new PairedDifferences(study, ranking.headlines).addTo(page);
    new StudyDiagnostics(study, details, page).add();
    design();
    page.provenance(study.manifest.path("provenance"));
    return page;
  }

  private void standings() {
    Standings standings = new Standings(study, ranking);
    List<String> findings = standings.findings();
    findings.stream().limit(MOST_FINDINGS).forEach(page::finding);
    if (findings.size() > MOST_FINDINGS) {
      page.fold(
          "The other cells",
          false,
          () -> page.list(findings.subList(MOST_FINDINGS, findings.size())));
    }
    Table table = standings.table();
    page.blocks(table);
    String methods = Numbers.count(design.at("/cells/0/methods").size(), "method");
    String size = methods + " on " + Numbers.count(design.path("replicates").asLong(), "replicate");
    if (!study.gridKeys.isEmpty()) {
      size += " in each of " + Numbers.count(design.path("cells").size(), "cell");
    }
    if (design.has("nullDivisor")) {
      size += ", or 1 in " + design.path("nullDivisor").asInt() + " of them where nothing changes";
    }
    boolean failures = study.summary.stream().anyMatch(row -> row.failures() > 0);
    page.paragraph(
        size
            + ". The best mean is in bold; a method beats another if the 95% interval of their"
            + " paired difference leaves out 0. Errors are in units of the series' length."
            + (failures ? " A star marks failures, which these means leave out." : ""));
    export("table", new Blocks(table).markdown(), new Blocks(table).latex());
  }

  private void metrics() {
    page.heading("Metrics");
    List<String> metrics = ranking.headlines.metrics();
    for (String metric : metrics) {
      MetricFigures figures = new MetricFigures(study, ranking, metric);
      if (!figures.isEmpty()) {
        page.fold(
            metric,
            metric.equals(metrics.get(0))
                || study.compared.contains(metric)
                || metric.equals("coverage"),
            () -> figures.addTo(page));
      }
    }
  }

  private void warnings() {
    List<String> failing =
        study.summary.stream()
            .filter(row -> row.failures() > 0)
            .map(StudyResult.Row::method)
            .distinct()
            .toList();
    List<String> warnings = Json.texts(details.path("warnings"));
    warnings.stream().limit(MOST_FINDINGS).forEach(page::warning);
    if (warnings.size() > MOST_FINDINGS) {
      page.fold(
          Numbers.count(warnings.size() - MOST_FINDINGS, "more warning"),
          false,
          () -> warnings.stream().skip(MOST_FINDINGS).forEach(page::warning));
    }
    if (!failing.isEmpty() && !details.has("warnings")) {
      page.warning(
          String.join(", ", failing)
              + " failed on some replicates, which the means leave out; replicates.csv has the"
              + " messages.");
    }
    if (!details.path("notes").isEmpty()) {
      page.fold(
          "What the plugins said and chose",
          details.path("notes").size() <= MOST_FINDINGS,
          () -> page.list(Json.texts(details.path("notes"))));
    }
  }

  private void summary() {
    Comparator<StudyResult.Row> order =
        Comparator.comparing(StudyResult.Row::method, ranking.order());
    Table table =
        Table.ofSummary(
            MetricFigures.group(study.summary, StudyResult.Row::cell).values().stream()
                .flatMap(rows -> rows.stream().sorted(order))
                .toList());
    page.heading("Summary");
    page.fold("Every method and metric, with its 95% interval", false, () -> page.records(table));
    export("summary", table.markdown(), table.latex());
  }

  private void export(String name, String markdown, String latex) {
    page.fold(
        "As Markdown and LaTeX (" + name + ".md, " + name + ".tex)",
        false,
        () -> {
          page.code(markdown);
          page.code(latex);
        });
    page.attachText(name + ".md", markdown);
    page.attachText(name + ".tex", latex);
  }

  private void design() {
    JsonNode first = design.at("/cells/0");
    page.heading("Design");
    page.paragraph(
        first.has("data")
            ? "Real series; manifest.json has each one's files, their hashes and how they were"
                + " read."
            : (study.gridKeys.isEmpty()
                    ? "Model: "
                    : "In the first cell (manifest.json has all), the model is ")
                + AnalysisReport.plugin(first.path("model"))
                + ".");
    JsonNode methods = first.path("methods");
    Table table = Table.headed("method", "plugins");
    for (String name :
        methods.propertyStream().map(Map.Entry::getKey).sorted(ranking.order()).toList()) {
      table.add(name, String.join(" → ", Json.list(methods.get(name), AnalysisReport::plugin)));
    }
    page.records(table);
  }
}
