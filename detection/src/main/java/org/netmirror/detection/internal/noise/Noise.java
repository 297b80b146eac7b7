package org.netmirror.detection.internal.noise;

import org.netmirror.data.Vectors;

/**
 * The covariance C over time of white noise plus an autoregression or a random walk, known through
 * its Kalman filter. A product with the inverse costs O(m).
 */
public final class Noise {
  /**
   * A kind of noise.
   *
   * @param white the variance of the white part, beside 1 for a step of the lasting part
   * @param memory the autocorrelation of the lasting part; 1 is a random walk
   */
  public record Kind(double white, double memory) {}

  private final int m;

  /** Of each time: 1 over the variance of its innovation. */
  private final double[] precision;

  /**
   * The prediction of the next time is {@code decay} times that of this one plus {@code gain} times
   * its value.
   */
  private final double[] decay;

  private final double[] gain;
  private final double logDeterminant;

  /**
   * Sets up the filter.
   *
   * @param times in units of the usual step
   * @param scales a factor on the variance of each time
   */
  public Noise(Kind kind, double[] times, double[] scales) {
    m = times.length;
    precision = new double[m];
    decay = new double[m];
    gain = new double[m];
    double rho = kind.memory;
    double state = scales[0] / (rho == 1 ? 1 : 1 - rho * rho);
    double logs = 0;
    for (int t = 0; t < m; t++) {
      double variance = state + kind.white * scales[t];
      precision[t] = 1 / variance;
      logs += StrictMath.log(variance);
      if (t + 1 < m) {
        double step = times[t + 1] - times[t];
        double kept = step == 1 ? rho : StrictMath.pow(rho, step);
        gain[t] = kept * state / variance;
        decay[t] = kept - gain[t];
        state =
            kept * decay[t] * state
                + (scales[t] + scales[t + 1])
                    / 2
                    * (rho == 1 ? step : (1 - kept * kept) / (1 - rho * rho));
      }
    }
    logDeterminant = logs;
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** Returns what the times before each do not predict of it. */
  private double[] innovations(double[] x) {
    double[] errors = new double[m];
    double predicted = 0;
    for (int t = 0; t < m; t++) {
      errors[t] = x[t] - predicted;
      predicted = decay[t] * predicted + gain[t] * x[t];
    }
    return errors;
  }

  /**
   * Returns values that are independent with variance 1, if the given ones have this covariance.
   */
  double[] whiten(double[] x) {
    double[] white = innovations(x);
    for (int t = 0; t < m; t++) {
      white[t] *= Math.sqrt(precision[t]);
    }
    return white;
  }

  /** Returns the inverse of C times x. */
  double[] solve(double[] x) {
    double[] u = innovations(x);
    double later = 0;
    for (int t = m - 1; t >= 0; t--) {
      double own = precision[t] * u[t];
      u[t] = own - gain[t] * later;
      later = own + decay[t] * later;
    }
    return u;
  }

  /** Returns rows that are independent with variance 1, if the given ones have this covariance. */
  double[][] whiten(double[][] y) {
    double[][] white = new double[m][];
    double[] predicted = new double[y[0].length];
    for (int t = 0; t < m; t++) {
      double root = Math.sqrt(precision[t]);
      double kept = decay[t];
      double taken = gain[t];
      double[] row = y[t];
      double[] out = new double[row.length];
      white[t] = out;
      for (int k = 0; k < row.length; k++) {
        out[k] = root * (row[k] - predicted[k]);
        predicted[k] = kept * predicted[k] + taken * row[k];
      }
    }
    return white;
  }

  /** Returns the sum of the squares of the whitened rows, without keeping those. */
  double squaredLength(double[][] y) {
    double[] sums = new double[y[0].length];
    double[] predicted = new double[sums.length];
    for (int t = 0; t < m; t++) {
      double weight = precision[t];
      double kept = decay[t];
      double taken = gain[t];
      double[] row = y[t];
      for (int k = 0; k < sums.length; k++) {
        sums[k] += weight * (row[k] - predicted[k]) * (row[k] - predicted[k]);
        predicted[k] = kept * predicted[k] + taken * row[k];
      }
    }
    return Vectors.sum(sums);
  }

  /** Turns whitened rows, in place, into the inverse of C times the rows that they came from. */
  double[][] finishSolving(double[][] white) {
    double[] later = new double[white[0].length];
    for (int t = m - 1; t >= 0; t--) {
      double root = Math.sqrt(precision[t]);
      double kept = decay[t];
      double taken = gain[t];
      double[] row = white[t];
      for (int k = 0; k < row.length; k++) {
        double own = root * row[k];
        row[k] = own - taken * later[k];
        later[k] = own + kept * later[k];
      }
    }
    return white;
  }

  /** Undoes {@link #finishSolving}, in place. */
  double[][] undoSolving(double[][] z) {
    double[] later = new double[z[0].length];
    for (int t = m - 1; t >= 0; t--) {
      Vectors.addScaled(gain[t], later, z[t]);
      Vectors.addScaled(1, z[t], Vectors.scale(decay[t], later));
      Vectors.scale(1 / Math.sqrt(precision[t]), z[t]);
    }
    return z;
  }

  /**
   * Returns for each c the inner product, by the inverse of C, of f and g with their entries up to
   * c set to zero. Their innovations are the whole vectors' plus a prediction that decays.
   */
  double[] tailProducts(double[] f, double[] g) {
    double[] ofF = innovations(f);
    double[] ofG = innovations(g);
    double[] products = new double[m];
    double both = 0;
    double withF = 0;
    double withG = 0;
    double decays = 0;
    for (int t = m - 1; t > 0; t--) {
      both += precision[t] * ofF[t] * ofG[t];
      withF = precision[t] * ofF[t] + decay[t] * withF;
      withG = precision[t] * ofG[t] + decay[t] * withG;
      decays = precision[t] + decay[t] * decay[t] * decays;
      double a = f[t] - ofF[t];
      double b = g[t] - ofG[t];
      products[t - 1] = both + a * withG + b * withF + a * b * decays;
    }
    return products;
  }

  /** Returns the diagonal of the inverse of C. */
  double[] inverseDiagonal() {
    double[] diagonal = new double[m];
    double decays = 0;
    for (int t = m - 1; t >= 0; t--) {
      diagonal[t] = precision[t] + gain[t] * gain[t] * decays;
      decays = precision[t] + decay[t] * decay[t] * decays;
    }
    return diagonal;
  }
}
