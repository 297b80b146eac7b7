package org.netmirror.detection.internal.noise;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
  static final double FREE = 1e4;

  /** A shape this short lies within those that are fitted already. */
  static final double NEGLIGIBLE = 1e-12;

  private static final int NO_CANDIDATE = -1;

  /** Below this many coordinates, the columns of the points are faster to walk than the rows. */
  private static final int SHORT_ROW = 16;

  private final double[][] y;
  private final double[][] columns;
  private final Candidates candidates;
  private final Noise noise;
  private final List<Update> updates;
  private final Map<Integer, Double> variances;

  private final Supplier<Table> table;

  /** The fit without candidates that this one grew from; null if it is one. */
  private final @Nullable Fit base;

  /** The probes of candidates under that fit, shared by all that grew from it. */
  private final Map<Integer, Probe> probes;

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
      int candidate, double[] shape, double[] vector, double[] along, double size, double square) {
    Probe(int candidate, double[] shape, double[] vector, double[] along) {
      this(candidate, shape, vector, along, Vectors.dot(shape, vector), Vectors.dot(along, along));
    }
  }

  /** P loses {@code factor} times the outer product of Ph, which leaves {@code kept} of Ph. */
  private record Update(Probe probe, double factor, double kept) {}

  private Fit(double[][] y, double[][] columns, Candidates candidates, Noise noise) {
    this.y = y;
    this.columns = columns;
    this.candidates = candidates;
    this.noise = noise;
    residual = noise.squaredLength(y);
    floor = residual / LARGEST_RATIO + Double.MIN_NORMAL;
    table =
        Suppliers.memoize(
            () ->
                new Table(
                    candidates.sizes(noise),
                    candidates.squaredProducts(noise.finishSolving(noise.whiten(y)))));
    base = null;
    probes = new ConcurrentHashMap<>();
    logDeterminant = noise.logDeterminant();
    free = y.length;
    updates = List.of();
    variances = Map.of();
  }

  /** Adds a h h' to the covariance; a negative a takes that out, and an infinite one frees h. */
  private Fit(Fit before, Probe probe, double variance, Map<Integer, Double> variances) {
    boolean candidate = probe.candidate != NO_CANDIDATE;
    base = candidate ? before.base() : null;
    probes = candidate ? before.probes : new ConcurrentHashMap<>();
    y = before.y;
    columns = before.columns;
    candidates = before.candidates;
    noise = before.noise;
    floor = before.floor;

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
    updates.add(new Update(probe, factor, 1 / (1 + variance * size)));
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

  /**
   * Returns this with a shape that is no candidate, such as a phase of a cycle. Those come first.
   */
  public Fit beside(double[] shape, double variance) {
    return new Fit(this, probe(NO_CANDIDATE, shape), variance, variances);
  }

  /** Returns the fit of some terms and the trend, in place of the candidates that this one has. */
  public FewTerms holding(List<Integer> terms) {
    int[] shapes = Ints.concat(Ints.toArray(terms), new int[] {candidates.trend()});
    Probe[] each = new Probe[shapes.length];
    double[][] sizes = new double[shapes.length][];
    double[][] squares = new double[shapes.length][];
    for (int i = 0; i < shapes.length; i++) {
      each[i] = base().probe(shapes[i]);
      sizes[i] = new double[i + 1];
      squares[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        sizes[i][j] = Vectors.dot(each[i].shape, each[j].vector);
        squares[i][j] = Vectors.dot(each[i].along, each[j].along);
      }
    }
    return new FewTerms(base(), shapes, sizes, squares);
  }

  /** Returns this with a candidate at a variance. */
  Fit with(int candidate, double variance) {
    return variance > 0 || has(candidate) ? with(probe(candidate), variance) : this;
  }

  private Fit with(Probe probe, double variance) {
    Map<Integer, Double> changed = new LinkedHashMap<>(variances);
    double old = requireNonNullElse(changed.remove(probe.candidate), 0.0);
    if (variance > 0) {
      changed.put(probe.candidate, variance);
    }
    return variance > 0 || old > 0 ? new Fit(this, probe, variance - old, changed) : this;
  }

  public Fit without(int candidate) {
    return with(candidate, 0);
  }

  /** Returns this with a candidate, new or not, at its most likely variance, which may be 0. */
  public Fit refitted(int candidate) {
    Probe probe = probe(candidate);
    return with(
        probe,
        likeliest(probe.size, probe.square, variances.getOrDefault(candidate, 0.0), residual));
  }

  /** Returns the most likely variance of a shape that has another, in a fit with some residual. */
  double likeliest(double size, double square, double old, double left) {
    // Taking a term out only stretches its probe.
    double stretch = 1 / (1 - old * size);
    double variance =
        (ratio(stretch * size, stretch * stretch * square, left + old * stretch * square) - 1)
            / (stretch * size);
    return stretch * size > NEGLIGIBLE && variance > 0 ? variance : 0;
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
    return deviance(residual, logDeterminant);
  }

  /** Returns the deviance of a fit that grew from this one. */
  double deviance(double left, double ofDeterminant) {
    return free * StrictMath.log(rest(left)) + ofDeterminant;
  }

  double residual() {
    return residual;
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** Returns by how much adding a candidate would lower the deviance. */
  public double gain(int candidate) {
    double size = size(candidate);
    double square = square(candidate);
    double ratio = ratio(size, square, residual);
    return ratio == 1
        ? 0
        : -free
                * StrictMath.log1p(
                    -explained(size, square, residual) * (1 - 1 / ratio) / rest(residual))
            - StrictMath.log(ratio);
  }

  /** Returns the new candidate of a kind with the largest F ratio above 1, or -1. */
  public int leader(Finding.Kind kind) {
    double[] sizes = table.get().sizes;
    double[] squares = table.get().squares;
    boolean[] taken = new boolean[sizes.length];
    // Two odd snapshots in a row are two spikes, and no regime.
    int apart = kind == Finding.Kind.JUMP ? 2 : 0;
    for (int term : variances.keySet()) {
      for (int c = term - apart; c <= term + apart; c += 2) {
        if (c >= 0 && c < taken.length) {
          taken[c] = true;
        }
      }
    }
    int leader = -1;
    double highest = 1;
    double explained = 0;
    for (int c = candidates.of(kind, 0), end = c + y.length; c < end; c++) {
      // The ratio grows with what is explained, which is compared without a division.
      if (squares[c] > explained * sizes[c] && candidates.allowed(c) && !taken[c]) {
        double ratio = ratio(sizes[c], squares[c], residual);
        if (ratio > highest * (1 + 1e-9)) {
          highest = ratio;
          explained = explained(sizes[c], squares[c], residual);
          leader = c;
        }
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
    double[][] alongColumns = Points.transposed(along);
    int zero = candidates.of(kind, 0);
    double[] sizes = table.get().sizes;
    double[] squares = table.get().squares;
    int best = -1;
    double most = 0;
    for (int a = Math.max(0, firsts.from()); a <= firsts.to(); a++) {
      int from = Math.max(seconds.from(), a + lengths.from());
      int to = Math.min(Math.min(seconds.to(), a + lengths.to()), y.length - 1);
      if (!candidates.allowed(a) || from > to) {
        continue;
      }
      double[] overlaps = candidates.products(solve(candidates.shape(zero + a)));
      double[] shared = Points.combination(along[a], alongColumns, from, to + 1);
      for (int b = from; b <= to && candidates.allowed(b); b++) {
        double explained =
            explained(
                sizes[zero + a] + sizes[zero + b] - 2 * overlaps[zero + b],
                squares[zero + a] + squares[zero + b] - 2 * shared[b],
                residual);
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
          .forEach(
              t ->
                  Vectors.addScaled(
                      -update.factor * update.probe.vector[t], update.probe.along, z[t]));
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
                .mapToObj(t -> Vectors.of(updates.size(), k -> updates.get(k).probe.vector[t]))
                .toArray(double[][]::new));
    return (a, b) ->
        (a == b ? 1 : 0)
            - Vectors.sum(
                Vectors.of(
                    updates.size(), k -> updates.get(k).factor * fitted[a][k] * fitted[b][k]));
  }

  private double rest(double left) {
    return Math.max(left, 0) + floor;
  }

  private Fit base() {
    return base == null ? this : base;
  }

  private double size(int candidate) {
    return candidates.isPair(candidate) ? probe(candidate).size() : table.get().sizes[candidate];
  }

  private double square(int candidate) {
    return candidates.isPair(candidate)
        ? probe(candidate).square()
        : table.get().squares[candidate];
  }

  /** Starts from the latest update by the same candidate, or else from its probe under the base. */
  private Probe probe(int candidate) {
    int first = base().updates.size();
    for (int k = updates.size() - 1; k >= first; k--) {
      if (updates.get(k).probe.candidate == candidate) {
        return updated(updates.get(k).probe, updates.get(k).kept, k + 1);
      }
    }
    Probe start = probes.computeIfAbsent(candidate, c -> base().probe(c, candidates.shape(c)));
    return base == null ? start : updated(start, 1, first);
  }

  private Probe probe(int candidate, double[] shape) {
    double[] u = solve(shape);
    return new Probe(
        candidate,
        shape,
        u,
        columns.length < SHORT_ROW
            ? Vectors.of(columns.length, k -> Vectors.dot(u, columns[k]))
            : Points.combination(u, y));
  }

  private Probe updated(Probe start, double factor, int from) {
    double[] u = Vectors.scale(factor, start.vector.clone());
    double[] along = Vectors.scale(factor, start.along.clone());
    for (int k = from; k < updates.size(); k++) {
      Update update = updates.get(k);
      double share = -update.factor * Vectors.dot(update.probe.vector, start.shape);
      Vectors.addScaled(share, update.probe.vector, u);
      Vectors.addScaled(share, update.probe.along, along);
    }
    return new Probe(start.candidate, start.shape, u, along);
  }

  private double ratio(double size, double square, double left) {
    double explained = explained(size, square, left);
    return Math.max(1, Math.min(LARGEST_RATIO, explained / (rest(left) - explained) * (free - 1)));
  }

  private static double explained(double size, double square, double left) {
    return size > NEGLIGIBLE ? Math.max(0, Math.min(square / size, left)) : 0;
  }

  /** Returns Px. */
  private double[] solve(double[] x) {
    double[] u = noise.solve(x);
    for (Update update : updates) {
      Vectors.addScaled(
          -update.factor * Vectors.dot(update.probe.vector, x), update.probe.vector, u);
    }
    return u;
  }
}
