package org.netmirror.detection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;

/**
 * What all views of a stretch share.
 *
 * @param times in units of the usual step
 * @param logVolumes around their median; zero where unknown
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Clock(double[] times, double[] logVolumes, int period) {
  /** Beyond a factor of e³, the noise is not taken to follow the volume any further. */
  private static final double WIDEST = 3;

  static Clock of(double[] times, double[] volumes, int period) {
    double step = Points.median(Vectors.of(times.length - 1, t -> times[t + 1] - times[t]));
    double usual = Points.median(volumes);
    return new Clock(
        Vectors.of(times.length, t -> Math.rint(1e6 * (times[t] - times[0]) / step) / 1e6),
        Vectors.of(
            times.length,
            t ->
                usual > 0
                    ? Math.max(-WIDEST, Math.min(WIDEST, StrictMath.log(volumes[t] / usual)))
                    : 0),
        period);
  }

  /**
   * Returns a part, which keeps the cycle if that comes round twice in it and leaves some times
   * free.
   */
  Clock part(int from, int to) {
    return new Clock(
        Arrays.copyOfRange(times, from, to),
        Arrays.copyOfRange(logVolumes, from, to),
        to - from >= 2 * period + 2 ? period : 1);
  }

  /**
   * Returns for each time the median of the five nearest volumes of its phase. The view of the
   * volume must not excuse an odd value as the noise that such a value brings.
   */
  double[] expectedLogVolumes() {
    return Vectors.of(
        size(),
        t ->
            Points.median(
                IntStream.rangeClosed(-2, 2)
                    .map(k -> t + k * period)
                    .filter(s -> s >= 0 && s < size())
                    .mapToDouble(s -> logVolumes[s])
                    .toArray()));
  }

  int size() {
    return times.length;
  }
}
