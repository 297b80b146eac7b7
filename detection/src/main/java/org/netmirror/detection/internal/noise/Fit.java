package org.netmirror.detection.internal.noise;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;

/**
 * The points Y of a view under the covariance C = noise + Σ a h h', each term h with a variance a
 * of its own, beside a level that is free.
 *
 * <p>Its deviance for one coordinate is f log tr(PYY') + log|C|, for f free times and the inverse P
 * of C with the level projected out. The fit is immutable. Adding or removing a term is an update
 * of rank one. What every further term would gain costs O(m × rank of Y) more, if it is asked for.
 */
public final class Fit {
  /**
   * No term explains more than this many times what chance would, which keeps its removal exact.
   */
  private static final double LARGEST_RATIO = 1e6;

  /** A term with this many times the variance of its estimate is as good as free. */
  private static final double FREE = 1e4;

  /** A shape this short lies within those that are fitted already. */
  private static final double NEGLIGIBLE = 1e-12;

  private final double[][] y;
  private final double[][] columns;
  private final Candidates candidates;
  private final Noise noise;
  private final List<Update> updates;
  private final Map<Integer, Double> variances;

  private final Supplier<Table> table;

  /** The probes of candidates under the noise alone, shared by all fits that grew from one. */
  private final Map<Integer, Probe> bare;

  private final double residual;
  private final double logDeterminant;
  private final int free;

  /** Added to the residual, so that a series without noise has a finite deviance. */
  private final double floor;

  /** Of every candidate: h'Ph, and the squared length of h'PY. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Table(double[] sizes, double[] squares) {}

  /** Of one shape: h, Ph and h'PY. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Probe(
      double[] shape, double[] vector, double[] along, double size, double square) {
    Probe(double[] shape, double[] vector, double[] along) {
      this(shape, vector, along, Vectors.dot(shape, vector), Vectors.dot(along, along));
    }
  }

  /** P loses {@code factor} times the outer product of {@code vector}. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Update(double[] vector, double[] along, double factor) {}

  private Fit(double[][] y, double[][] columns, Candidates candidates, Noise noise) {
    this.y = y;
    this.columns = columns;
    this.candidates = candidates;
    this.noise = noise;
    residual = Vectors.sum(Points.squares(noise.whiten(y)));
    floor = residual / LARGEST_RATIO + Double.MIN_NORMAL;
    table =
        Suppliers.memoize(
            () ->
                new Table(
                    candidates.sizes(noise),
                    candidates.squaredProducts(noise.finishSolving(noise.whiten(y)))));
    bare = new ConcurrentHashMap<>();
    logDeterminant = noise.logDeterminant();
    free = y.length;
    updates = List.of();
    variances = Map.of();
  }

  /** Adds a h h' to the covariance; a negative a takes that out, and an infinite one frees h. */
  private Fit(Fit before, Probe probe, double variance, Map<Integer, Double> variances) {
    y = before.y;
    columns = before.columns;
    candidates = before.candidates;
    noise = before.noise;
    floor = before.floor;
    bare = before.bare;
    free = before.free - (Double.isInfinite(variance) ? 1 : 0);
    this.variances = variances;
    double size = probe.size();
    double factor = 1 / (size + 1 / variance);
    table = Suppliers.memoize(() -> before.tableAfter(probe, factor));
    residual = before.residual - factor * probe.square();
    logDeterminant =
        before.logDeterminant
            + StrictMath.log(Double.isInfinite(variance) ? size : 1 + variance * size);
    updates = new ArrayList<>(before.updates);
    updates.add(new Update(probe.vector, probe.along, factor));
  }

  private Table tableAfter(Probe probe, double factor) {
    double[] sizes = table.get().sizes.clone();
    double[] squares = table.get().squares.clone();
    double square = probe.square();
    double[] overlaps = candidates.products(probe.vector);
    double[] shared = candidates.products(solve(Points.combination(probe.along, columns)));
    for (int c = 0; c < sizes.length; c++) {
      double share = factor * overlaps[c];
      sizes[c] -= share * overlaps[c];
      squares[c] += share * (share * square - 2 * shared[c]);
    }
    return new Table(sizes, squares);
  }

  /** Returns the fit of a level alone, to points that are given by rows and by columns. */
  public static Fit of(double[][] y, double[][] columns, Candidates candidates, Noise noise) {
    return new Fit(y, columns, candidates, noise)
        .beside(Vectors.of(y.length, t -> 1), Double.POSITIVE_INFINITY);
  }

  /** Returns this with a shape that is no candidate, such as a phase of a cycle. */
  public Fit beside(double[] shape, double variance) {
    return new Fit(this, updated(underNoise(shape)), variance, variances);
  }

  /** Returns this with a candidate at its most likely variance, which may be 0. */
  public Fit with(int candidate) {
    Probe probe = probe(candidate);
    double size = probe.size();
    return size > NEGLIGIBLE
        ? with(candidate, probe, (ratio(size, probe.square()) - 1) / size)
        : this;
  }

  /** Returns this with a candidate at so large a variance that the data alone decide its size. */
  public Fit withFree(int candidate) {
    Probe probe = probe(candidate);
    return probe.size() > NEGLIGIBLE ? with(candidate, probe, FREE / probe.size()) : this;
  }

  private Fit with(int candidate, Probe probe, double variance) {
    if (variance <= 0) {
      return this;
    }
    Map<Integer, Double> more = new LinkedHashMap<>(variances);
    more.put(candidate, variance);
    return new Fit(this, probe, variance, more);
  }

  public Fit without(int candidate) {
    Map<Integer, Double> fewer = new LinkedHashMap<>(variances);
    Double variance = fewer.remove(candidate);
    return variance == null ? this : new Fit(this, probe(candidate), -variance, fewer);
  }

  /** Returns this with the variance of a candidate estimated anew. */
  public Fit refitted(int candidate) {
    Double old = variances.get(candidate);
    if (old == null) {
      return with(candidate);
    }
    // Taking a term out only stretches its probe, so one update does for both ways.
    Probe probe = probe(candidate);
    Map<Integer, Double> others = new LinkedHashMap<>(variances);
    others.remove(candidate);
    Fit rest = new Fit(this, probe, -old, others);
    double stretch = 1 / (1 - old * probe.size());
    double size = stretch * probe.size();
    double variance = (rest.ratio(size, stretch * stretch * probe.square()) - 1) / size;
    if (!(size > NEGLIGIBLE && variance > 0)) {
      return rest;
    }
    others.put(candidate, variance);
    return new Fit(this, probe, variance - old, others);
  }

  /** Returns the candidates in the fit, other than the trend. */
  public List<Integer> terms() {
    List<Integer> terms = new ArrayList<>(variances.keySet());
    terms.remove(Integer.valueOf(candidates.trend()));
    return terms;
  }

  public boolean has(int candidate) {
    return variances.containsKey(candidate);
  }

  public int free() {
    return free;
  }

  public double deviance() {
    return free * StrictMath.log(rest()) + logDeterminant;
  }

  /** Returns by how much adding a candidate would lower the deviance. */
  public double gain(int candidate) {
    double size = size(candidate);
    double square = square(candidate);
    double ratio = ratio(size, square);
    return ratio == 1
        ? 0
        : -free * StrictMath.log1p(-explained(size, square) * (1 - 1 / ratio) / rest())
            - StrictMath.log(ratio);
  }

  /** Returns the new candidate of a kind with the largest F ratio above 1, or -1. */
  public int leader(Finding.Kind kind) {
    double[] sizes = table.get().sizes;
    double[] squares = table.get().squares;
    int leader = -1;
    double highest = 1;
    double explained = 0;
    for (int c = candidates.of(kind, 0), end = c + y.length; c < end; c++) {
      // The ratio grows with what is explained, which is compared without a division.
      if (squares[c] > explained * sizes[c]
          && candidates.allowed(c)
          && ratio(sizes[c], squares[c]) > highest * (1 + 1e-9)
          && !has(c)
          // Two odd snapshots in a row are two spikes, and no regime.
          && !(kind == Finding.Kind.JUMP && (has(c - 2) || has(c + 2)))) {
        highest = ratio(sizes[c], squares[c]);
        explained = explained(sizes[c], squares[c]);
        leader = c;
      }
    }
    return leader;
  }

  /**
   * Returns the pair of steps or of hinges with the largest gain, or -1. Its first lies in one
   * span, its second in another, and their distance in a third. Costs O(rank) for each.
   */
  public int bestPair(Finding.Kind kind, Span firsts, Span seconds, Span lengths) {
    double[][] along = candidates.alongAll(kind, solvedPoints());
    int zero = candidates.of(kind, 0);
    double[] sizes = table.get().sizes;
    double[] squares = table.get().squares;
    int best = -1;
    double most = 0;
    for (int a = Math.max(0, firsts.from()); a <= firsts.to(); a++) {
      double[] overlaps = candidates.products(solve(candidates.shape(zero + a)));
      for (int b = Math.max(seconds.from(), a + lengths.from());
          candidates.allowed(a)
              && b <= Math.min(seconds.to(), a + lengths.to())
              && candidates.allowed(b);
          b++) {
        double explained =
            explained(
                sizes[zero + a] + sizes[zero + b] - 2 * overlaps[zero + b],
                squares[zero + a] + squares[zero + b] - 2 * Vectors.dot(along[a], along[b]));
        if (explained > most * (1 + 1e-9) && !has(zero + a) && !has(zero + b)) {
          most = explained;
          best = candidates.pair(zero + a, b);
        }
      }
    }
    return best;
  }

  /** Returns PY. */
  private double[][] solvedPoints() {
    double[][] z = noise.finishSolving(noise.whiten(y));
    for (Update update : updates) {

      IntStream.range(0, z.length)
          .forEach(t -> Vectors.addScaled(-update.factor * update.vector[t], update.along, z[t]));
    }
    return z;
  }

  /** Returns the points less their fitted level and terms, whitened. */
  double[][] whitenedResiduals() {
    return noise.undoSolving(solvedPoints());
  }

  /** Returns the covariance that fitting leaves between those residuals. */
  Matrix.Entries covarianceOfResiduals() {
    double[][] fitted =
        noise.undoSolving(
            IntStream.range(0, y.length)
                .mapToObj(t -> Vectors.of(updates.size(), k -> updates.get(k).vector[t]))
                .toArray(double[][]::new));
    return (a, b) ->
        (a == b ? 1 : 0)
            - Vectors.sum(
                Vectors.of(
                    updates.size(), k -> updates.get(k).factor * fitted[a][k] * fitted[b][k]));
  }

  private double rest() {
    return Math.max(residual, 0) + floor;
  }

  private double size(int candidate) {
    return candidates.isPair(candidate) ? probe(candidate).size() : table.get().sizes[candidate];
  }

  private double square(int candidate) {
    return candidates.isPair(candidate)
        ? probe(candidate).square()
        : table.get().squares[candidate];
  }

  private Probe probe(int candidate) {
    return updated(bare.computeIfAbsent(candidate, c -> underNoise(candidates.shape(c))));
  }

  private Probe underNoise(double[] shape) {
    double[] u = noise.solve(shape);
    return new Probe(shape, u, Points.combination(u, y));
  }

  private Probe updated(Probe underNoise) {
    double[] u = underNoise.vector.clone();
    double[] along = underNoise.along.clone();
    for (Update update : updates) {
      double share = -update.factor * Vectors.dot(update.vector, underNoise.shape);
      Vectors.addScaled(share, update.vector, u);
      Vectors.addScaled(share, update.along, along);
    }
    return new Probe(underNoise.shape, u, along);
  }

  private double ratio(double size, double square) {
    double explained = explained(size, square);
    return Math.max(1, Math.min(LARGEST_RATIO, explained / (rest() - explained) * (free - 1)));
  }

  private double explained(double size, double square) {
    return size > NEGLIGIBLE ? Math.max(0, Math.min(square / size, residual)) : 0;
  }

  /** Returns Px. */
  private double[] solve(double[] x) {
    double[] u = noise.solve(x);
    for (Update update : updates) {
      Vectors.addScaled(-update.factor * Vectors.dot(update.vector, x), update.vector, u);
    }
    return u;
  }
}
