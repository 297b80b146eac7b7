package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;

/**
 * A real series with its documented changes.
 *
 * @param graphs null on another machine, which needs only the facts
 */
record DataCell(Facts facts, @Nullable NetworkSeries graphs) implements Origin {
  /**
   * All but the graphs.
   *
   * @param options the reader's flags as written
   * @param hashes the SHA-256 of each file
   */
  record Facts(
      String name,
      Map<String, String> options,
      Map<String, String> hashes,
      int vertices,
      List<String> times,
      List<Integer> changepoints,
      int margin,
      List<String> warnings,
      String digest)
      implements Serializable {}

  @Override
  public Truth truth() {
    return Truth.of("documented", facts.changepoints);
  }

  @Override
  public Optional<Model> model() {
    return Optional.empty();
  }

  @Override
  public int margin() {
    return facts.margin;
  }

  @Override
  public String time(int index) {
    return facts.times.get(index);
  }

  @Override
  public String text() {
    // Metrics that look at the stages are saved, and may have looked at the truth too.
    return "data " + facts.changepoints + " " + facts.margin;
  }

  /**
   * Returns a hash of the graphs as they were read, so that a corrected reader shows as well as a
   * changed file.
   */
  String digest() {
    return facts.digest;
  }

  @Override
  public List<Plugin> plugins() {
    return List.of();
  }

  @Override
  public Seed seed(Seed study, int replicate) {
    return study.child("data");
  }

  @Override
  public NetworkSeries series(Seed replicate) {
    return requireNonNull(graphs);
  }

  @Override
  public List<Integer> size(Seed study) {
    return List.of(facts.vertices, facts.times.size());
  }

  @Override
  public Map<String, Object> tree() {
    return Json.object(
        "data",
        Json.object(
            "name",
            facts.name,
            "options",
            facts.options,
            "inputs",
            Provenance.inputs(facts.hashes),
            "vertices",
            facts.vertices,
            "times",
            facts.times,
            "margin",
            facts.margin,
            "warnings",
            facts.warnings));
  }
}
