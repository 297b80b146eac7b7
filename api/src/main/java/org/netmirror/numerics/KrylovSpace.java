package org.netmirror.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Vectors;

/**
 * One run of Lanczos iteration with thick restarts. Long vectors are reorthogonalised only when
 * that is due, until the first restart; all others at every step.
 *
 * <p>Invariant: AV = VT + coupling * next * e', for the orthonormal basis V, the projection T and
 * the last unit vector e.
 */
final class KrylovSpace {
  private static final int MAX_PRODUCTS = 500_000;
  private static final double ROUND_OFF = 1e-14;

  /**
   * From this length on, the passes over the basis cost more than decomposing a larger projection.
   */
  static final int LONG = 20_000;

  private static final int LONGEST_BASIS = 120;
  private static final int BASIS_ENTRIES = 12_000_000;

  private final LinearOperator operator;
  private final Lanczos.Order order;
  private final List<double[]> locked;
  private final int wanted;
  private final int room;
  private final int capacity;
  private final double[][] projection;
  private final SplittableRandom random;
  private List<double[]> basis = new ArrayList<>();
  private List<Eigenpair> ritz = List.of();
  private double[] next;
  private double coupling;
  private double scale;
  private int products;
  private @Nullable OrthogonalityLoss loss;

  /**
   * Starts orthogonal to the pairs already found, from a vector that is replaced by a random one if
   * it is zero.
   */
  KrylovSpace(
      LinearOperator operator,
      Lanczos.Order order,
      List<Eigenpair> found,
      double[] start,
      int wanted) {
    this.operator = operator;
    this.order = order;
    this.locked = found.stream().map(Eigenpair::vector).toList();
    this.wanted = wanted;
    this.room = start.length - found.size();
    this.loss = start.length < LONG ? null : new OrthogonalityLoss();
    int affordable = loss == null ? 0 : Math.min(LONGEST_BASIS, BASIS_ENTRIES / start.length);
    this.capacity = Math.min(room, Math.max(2 * wanted + 22, affordable));
    this.projection = new double[capacity][capacity];
    this.random = new SplittableRandom(found.size());
    this.scale = found.stream().mapToDouble(pair -> Math.abs(pair.value())).max().orElse(0);
    double length = Vectors.norm(start);
    this.next =
        length > 0 ? Vectors.scale(1 / length, start.clone()) : randomDirection(start.length);
  }

  int products() {
    return products;
  }

  /** Returns a lower bound on the norm of the operator. */
  double scale() {
    return scale;
  }

  /** Iterates until the wanted pairs have converged. */
  void converge(double tolerance) {
    int steps = wanted + 3;
    double excessBefore = 0;
    while (true) {
      int taken = extend(steps);
      double excess = excess(tolerance);
      if (excess <= 1) {
        return;
      }
      // Decomposing the projection costs as much as a small product, so look again only when
      // the rate seen so far promises convergence.
      double needed =
          excess < excessBefore
              ? taken * StrictMath.log(excess) / StrictMath.log(excessBefore / excess)
              : 2;
      steps = (int) Math.min(Math.ceil(needed), products);
      excessBefore = excess;
    }
  }

  /**
   * Tells whether an eigenvalue scores above a threshold, looking for at least {@code patience}
   * products.
   */
  boolean exceeds(double threshold, int patience) {
    while (true) {
      extend(10);
      if (order.score(ritz.get(0).value()) > threshold) {
        return true;
      }
      if (basis.size() == room
          || (products >= patience
              && ritz.stream().limit(2).allMatch(pair -> settledBelow(pair, threshold)))) {
        return false;
      }
    }
  }

  /** Returns the wanted pairs. */
  List<Eigenpair> pairs() {
    return ritz.stream()
        .limit(wanted)
        .map(pair -> new Eigenpair(pair.value(), combination(pair)))
        .toList();
  }

  private boolean settledBelow(Eigenpair pair, double threshold) {
    return order.score(pair.value()) + residual(pair) <= threshold
        || residual(pair) <= 1e-6 * scale;
  }

  private double residual(Eigenpair pair) {
    return Math.abs(coupling * pair.vector()[basis.size() - 1]);
  }

  /** Returns the largest ratio of a wanted pair's residual to what it may be. */
  private double excess(double tolerance) {
    double worst = 0;
    for (Eigenpair pair : ritz.subList(0, wanted)) {
      double magnitude = Math.abs(pair.value());
      double gap = magnitude;
      for (Eigenpair unwanted : ritz.subList(wanted, ritz.size())) {
        gap = Math.min(gap, Math.abs(pair.value() - unwanted.value()));
      }
      double allowed = tolerance * Math.max(gap, 1e-4 * magnitude) + ROUND_OFF * scale;
      worst = Math.max(worst, residual(pair) / Math.max(allowed, Double.MIN_NORMAL));
    }
    return worst;
  }

  /**
   * Takes up to so many steps, after a restart if the basis is full, and updates the Ritz pairs.
   */
  private int extend(int steps) {
    if (products > MAX_PRODUCTS) {
      throw new IllegalStateException(
          "the eigensolver did not converge in "
              + MAX_PRODUCTS
              + " iterations: the leading eigenvalues are packed too closely");
    }
    if (basis.size() == capacity && capacity < room) {
      restart();
    }
    int taken = 0;
    while (taken < steps && basis.size() < capacity) {
      step();
      taken++;
      if (coupling == 0 && basis.size() >= wanted && locked.isEmpty()) {
        break;
      }
    }
    ritz = Eigenpairs.dense(basis.size(), (i, j) -> projection[Math.max(i, j)][Math.min(i, j)]);
    ritz.sort(order.leadingFirst());
    return taken;
  }

  private void step() {
    int j = basis.size();
    double[] v = next;
    basis.add(v);
    double[] w = new double[v.length];
    operator.addProduct(v, w);
    products++;
    projection[j][j] = Vectors.dot(v, w);
    for (int i = 0; i <= j; i++) {
      if (projection[j][i] != 0) {
        Vectors.addScaled(-projection[j][i], basis.get(i), w);
      }
    }
    coupling = orthogonalizeIfDue(w, j);
    if (!Double.isFinite(coupling)) {
      throw new BadInputException("the weights are too large to embed; rescale them");
    }
    scale = Math.max(scale, Math.max(Math.abs(projection[j][j]), coupling));
    if (basis.size() == room) {
      coupling = 0;
    } else if (coupling <= ROUND_OFF * scale) {
      // The space is invariant. Going on from a new direction finds the eigenvalues outside it.
      coupling = 0;
      next = randomDirection(v.length);
    } else {
      next = Vectors.scale(1 / coupling, w);
    }
    if (j + 1 < capacity) {
      projection[j + 1][j] = coupling;
    }
  }

  /** Shrinks the basis to its best Ritz vectors, which stay coupled to the next vector. */
  private void restart() {
    loss = null;
    List<Eigenpair> kept = ritz.subList(0, wanted + Math.min(capacity - wanted, wanted + 22) / 3);
    for (double[] row : projection) {
      Arrays.fill(row, 0);
    }
    for (int i = 0; i < kept.size(); i++) {
      projection[i][i] = kept.get(i).value();
      projection[kept.size()][i] = coupling * kept.get(i).vector()[capacity - 1];
    }
    basis = kept.stream().map(this::combination).collect(Collectors.toCollection(ArrayList::new));
  }

  private double[] combination(Eigenpair pair) {
    double[] vector = new double[next.length];
    for (int i = 0; i < basis.size(); i++) {
      Vectors.addScaled(pair.vector()[i], basis.get(i), vector);
    }
    return vector;
  }

  private double orthogonalizeIfDue(double[] w, int j) {
    if (loss == null) {
      return orthogonalize(w);
    }
    for (double[] v : locked) {
      Vectors.addScaled(-Vectors.dot(v, w), v, w);
    }
    double length = Vectors.norm(w);
    double norm = Math.max(scale, Math.max(Math.abs(projection[j][j]), length));
    return loss.matters(projection, j, length, norm) ? orthogonalize(w) : length;
  }

  /**
   * Removes all known directions from w, again while that cancels much of it, and returns its
   * length.
   */
  private double orthogonalize(double[] w) {
    double length = Vectors.norm(w);
    double before;
    do {
      before = length;
      for (double[] v : locked) {
        Vectors.addScaled(-Vectors.dot(v, w), v, w);
      }
      for (double[] v : basis) {
        Vectors.addScaled(-Vectors.dot(v, w), v, w);
      }
      length = Vectors.norm(w);
    } while (length < 0.5 * before && length > ROUND_OFF * scale);
    return length;
  }

  private double[] randomDirection(int size) {
    double[] w = Vectors.of(size, i -> (random.nextLong() >> 11) * 0x1p-52);
    orthogonalize(w);
    return Vectors.scale(1 / orthogonalize(w), w);
  }
}
