package org.netmirror.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A localizer's answer: the changepoints and, where it has them, the evidence. */
public final class Localization {
  private final List<Changepoint> changepoints;
  private final List<Integer> events;
  private final List<Integer> vertices;
  private final int firstCandidate;
  private final double[] objective;
  private final Map<String, Double> fit;
  private final @Nullable Curve curve;
  private final @Nullable Curve fitted;
  private final @Nullable Survey survey;

  private Localization(
      List<Changepoint> changepoints,
      List<Integer> events,
      List<Integer> vertices,
      int firstCandidate,
      double[] objective,
      Map<String, Double> fit,
      @Nullable Curve curve,
      @Nullable Curve fitted,
      @Nullable Survey survey) {
    this.changepoints = changepoints;
    this.events = events;
    this.vertices = vertices;
    this.firstCandidate = firstCandidate;
    this.objective = objective;
    this.fit = fit;
    this.curve = curve;
    this.fitted = fitted;
    this.survey = survey;
  }

  /** Answers with any number of changepoints. */
  public static Localization of(List<Changepoint> changepoints) {
    return new Localization(
            List.of(), List.of(), List.of(), 0, new double[0], Map.of(), null, null, null)
        .withChangepoints(changepoints);
  }

  /** Answers with the changes and odd snapshots of a survey; an interval is a confidence set. */
  public static Localization surveyed(Survey survey) {
    return new Localization(
        survey.changes().stream()
            .map(
                change ->
                    new Changepoint(
                        change.index(),
                        IntStream.rangeClosed(change.first(), change.last()).boxed().toList()))
            .toList(),
        survey.events().stream().map(Finding::index).toList(),
        survey.changes().stream().flatMap(change -> change.vertices().stream()).distinct().toList(),
        0,
        new double[0],
        Map.of(),
        null,
        null,
        survey);
  }

  /** Answers with one changepoint: the index, from 0, of the last snapshot of the old regime. */
  public static Localization at(int index) {
    return of(List.of(new Changepoint(index)));
  }

  /** Answers that there is no change. */
  public static Localization none() {
    return of(List.of());
  }

  /** Replaces the changepoints and keeps the evidence. */
  public Localization withChangepoints(List<Changepoint> replacement) {
    List<Changepoint> sorted =
        replacement.stream().sorted(Comparator.comparingInt(Changepoint::index)).toList();
    return new Localization(
        sorted, events, vertices, firstCandidate, objective, fit, curve, fitted, survey);
  }

  /** Adds the indices of single odd snapshots, after which the series returns. */
  public Localization withEvents(List<Integer> indices) {
    return new Localization(
        changepoints,
        indices.stream().sorted().toList(),
        vertices,
        firstCandidate,
        objective,
        fit,
        curve,
        fitted,
        survey);
  }

  /** Adds the numbers, from 0, of the vertices that changed or were odd, the clearest first. */
  public Localization withVertices(List<Integer> numbers) {
    return new Localization(
        changepoints,
        events,
        numbers.stream().distinct().toList(),
        firstCandidate,
        objective,
        fit,
        curve,
        fitted,
        survey);
  }

  /** Returns the vertices that the localizer names; most name none. */
  public List<Integer> vertices() {
    return vertices;
  }

  /** Returns the indices of single odd snapshots. */
  public List<Integer> events() {
    return events;
  }

  /** Adds the criterion that was optimised, at consecutive indices from {@code first} on. */
  public Localization withObjective(int first, double... values) {
    return new Localization(
        changepoints, events, vertices, first, values.clone(), fit, curve, fitted, survey);
  }

  /** Adds one named number of the fit, such as {@code leftSlope}. */
  public Localization withFit(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(fit);
    more.put(name, value);
    return new Localization(
        changepoints,
        events,
        vertices,
        firstCandidate,
        objective,
        Collections.unmodifiableMap(more),
        curve,
        fitted,
        survey);
  }

  /** Adds the curve that the localizer looked at, and its fit to that curve. */
  public Localization withCurve(Curve observed, Curve fittedCurve) {
    return new Localization(
        changepoints,
        events,
        vertices,
        firstCandidate,
        objective,
        fit,
        observed,
        fittedCurve,
        survey);
  }

  /** Returns the changepoints in order of time. */
  public List<Changepoint> changepoints() {
    return changepoints;
  }

  /** Returns the index of the snapshot at which {@link #objective} starts. */
  public int firstCandidate() {
    return firstCandidate;
  }

  /** Returns the criterion at each candidate; empty if there is none. */
  public double[] objective() {
    return objective.clone();
  }

  /** Returns the named numbers of the fit. */
  public Map<String, Double> fit() {
    return fit;
  }

  /** Returns the curve that the localizer looked at. */
  public Optional<Curve> curve() {
    return Optional.ofNullable(curve);
  }

  /** Returns the fit to that curve. */
  public Optional<Curve> fitted() {
    return Optional.ofNullable(fitted);
  }

  /** Returns the kinds, p-values and regimes, from a localizer that has them. */
  public Optional<Survey> survey() {
    return Optional.ofNullable(survey);
  }
}
