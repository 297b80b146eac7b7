package org.netmirror.analysis;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Json;
import org.netmirror.io.Dataset;
import org.netmirror.plugin.Plugin;

/** What an {@link Analysis} found. A stage that did not run is empty. */
public final class Result {
  private final Findings findings;
  private final @Nullable Dataset source;
  private final Account account;
  private final GraphSummaries summaries;

  Result(Findings findings, @Nullable Dataset source, Account account, GraphSummaries summaries) {
    this.summaries = summaries;
    this.findings = findings;
    this.source = source;
    this.account = account;
  }

  /** Returns the answer in a sentence or two. */
  public String finding() {
    return Wording.finding(findings);
  }

  /** Returns the changepoints in order of time; {@link Timeline#label} names their indices. */
  public List<Changepoint> changepoints() {
    return localization().changepoints();
  }

  /** Returns the localizer's answer with its fit and objective. */
  public Localization localization() {
    return findings.localization();
  }

  /** Returns the times of the snapshots. */
  public Timeline timeline() {
    return findings.start().timeline();
  }

  /** Returns the embedded snapshots. */
  public Optional<EmbeddedSeries> embedding() {
    return findings.stage(Kind.EMBEDDING, EmbeddedSeries.class);
  }

  /** Returns the distances between the snapshots. */
  public Optional<DissimilarityMatrix> dissimilarities() {
    return findings.stage(Kind.DISSIMILARITY, DissimilarityMatrix.class);
  }

  /** Returns the mirror. */
  public Optional<Mirror> mirror() {
    return findings.stage(Kind.REDUCER, Mirror.class);
  }

  /** Returns the curve in which the change was sought. */
  public Optional<Curve> curve() {
    return findings.curve();
  }

  /** Returns the test's answer. */
  public Optional<TestResult> test() {
    return findings.test();
  }

  /**
   * Returns how the answer moves with the CMDS dimension, in a sentence, if it depends on the
   * mirror.
   */
  public Optional<String> sensitivity() {
    return findings.sensitivity().sentence(timeline(), account.dialect());
  }

  /** Returns the plugins that ran, in the order of the pipeline. */
  public List<Plugin> plugins() {
    return List.copyOf(findings.method().steps().values());
  }

  /** Returns each stage as it ran, with what was chosen for the user, a line each. */
  public List<String> method() {
    return Wording.method(findings);
  }

  /** Returns the reasons to doubt the answer, those of the reader first. */
  public List<String> warnings() {
    return account.warnings();
  }

  /** Returns the result as {@code netmirror analyze --json} prints it. */
  public String toJson() {
    return Json.pretty(tree());
  }

  /** Streams the same text, which for thousands of snapshots is too long for a string. */
  public void writeJson(Writer out) throws IOException {
    Json.pretty(tree(), out);
  }

  /** Returns the series as it was read, if it came from files. */
  public Optional<Dataset> dataset() {
    return Optional.ofNullable(source);
  }

  /**
   * Saves the numbers in a folder, from which a report can be drawn.
   *
   * @param replace whether an earlier result there may be replaced
   */
  public void save(Path folder, boolean replace) {
    ResultFolder.save(
        folder, replace, fresh -> AnalysisFolder.write(fresh, findings.series(), this, summaries));
  }

  private Map<String, Object> tree() {
    return new ResultTree(findings).of(account);
  }

  @Override
  public String toString() {
    return finding();
  }
}
