package org.netmirror.internal.formats.snapshots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.internal.options.Option;

/**
 * The lengths of an array's axes, as its file declares them.
 *
 * @param labels the names along each axis, as far as there are any
 * @param firstFastest whether the first index runs fastest in the file, and not the last
 * @param cubeHasTimeFirst whether time is by custom the first of three equal axes, and not the last
 */
public record ArrayShape(
    List<Long> sizes, List<List<String>> labels, boolean firstFastest, boolean cubeHasTimeFirst) {
  /** Describes an array as R and MATLAB keep it, without names. */
  public static ArrayShape of(long... sizes) {
    return new ArrayShape(Arrays.stream(sizes).boxed().toList(), List.of(), true, false);
  }

  /** Returns this shape with names along its axes. */
  public ArrayShape named(List<List<String>> names) {
    return new ArrayShape(sizes, names, firstFastest, cubeHasTimeFirst);
  }

  /** Returns what a numeric array of this shape can be read as. */
  public StoredObject.Kind kind(ReadOptions options) {
    boolean signals = options.ofSignals();
    if (rank() == 2 && size(0) > 1 && size(1) > 1) {
      return signals
          ? StoredObject.Kind.SIGNALS
          : size(0) == size(1) ? StoredObject.Kind.SNAPSHOT : StoredObject.Kind.OBLONG;
    }
    return !signals
            && (rank() == 3 || rank() == 4)
            && (options.texts(Option.AXES).size() == rank() || !ArrayAxes.possible(this).isEmpty())
        ? StoredObject.Kind.SERIES
        : StoredObject.Kind.OTHER;
  }

  /** Returns the number of axes. */
  public int rank() {
    return sizes.size();
  }

  /** Returns the length of an axis, and 1 for the absent axis -1. */
  public long size(int axis) {
    return axis < 0 ? 1 : sizes.get(axis);
  }

  /** Returns the number of entries, which may be past any integer. */
  public double entries() {
    return sizes.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Returns the names along an axis, or none. */
  public List<String> names(int axis) {
    return axis < 0 || axis >= labels.size() ? List.of() : labels.get(axis);
  }

  /** Returns how far apart in the file two neighbours along an axis are. */
  long stride(int axis) {
    return IntStream.range(0, rank())
        .filter(other -> firstFastest ? other < axis : other > axis)
        .mapToLong(this::size)
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public String toString() {
    return sizes.stream().map(String::valueOf).collect(Collectors.joining(" x "));
  }
}
