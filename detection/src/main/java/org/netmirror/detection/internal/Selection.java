package org.netmirror.detection.internal;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netmirror.data.Curve;
import org.netmirror.data.Finding;
import org.netmirror.data.Numbers;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.plugin.Context;

/**
 * The snapshots that are searched: all but those that say nothing new, or that would pose as a
 * change. It also turns what is found among them back into the terms of the whole series.
 */
final class Selection {
  private final Source all;
  private final int[] indices;

  private Selection(Source all, int[] indices) {
    this.all = all;
    this.indices = indices;
  }

  /** Leaves out partial bins and copies, each if enough snapshots remain. */
  static Selection of(Source all, Context context) {
    Selection whole =
        new Selection(all, IntStream.range(0, all.timeline().size()).toArray())
            .keeping(t -> !all.partial(t));
    Selection distinct = whole.keeping(t -> !all.copy(t));
    if (distinct.hasRegimes()) {
      return whole;
    }
    int copies = whole.indices.length - distinct.indices.length;
    if (copies > 0) {
      context.warn(
          Numbers.count(copies, "snapshot")
              + (copies == 1 ? " is an identical copy" : " are identical copies")
              + " of the one before, first at "
              + all.timeline()
                  .label(IntStream.of(whole.indices).filter(all::copy).findFirst().orElseThrow())
              + "; copies would pose as regimes, so the search takes each snapshot once");
    }
    return distinct;
  }

  /** Long runs of copies are regimes without noise, unless they are as even as a calendar. */
  private boolean hasRegimes() {
    double[] runs = Vectors.of(indices.length - 2, k -> indices[k + 2] - indices[k + 1]);
    return stride() >= Passes.FEWEST_BLOCKS
        && Doubles.max(runs) - Doubles.min(runs) > (double) stride() / Passes.FEWEST_BLOCKS;
  }

  private Selection keeping(IntPredicate test) {
    int[] kept = IntStream.of(indices).filter(test).toArray();
    return kept.length < Passes.FEWEST_BLOCKS ? this : new Selection(all, kept);
  }

  /** Keeps one of so many windows that overlap, or as few more as the search needs. */
  Selection withoutOverlap(int length, Context context) {
    int stride = Math.min(length, (indices.length - 1) / (Passes.FEWEST_BLOCKS - 1));
    context.warn(
        "the snapshots look like windows that overlap: each shares data with the next "
            + (length - 1)
            + ". That would pose as change, so the search takes one in "
            + stride
            + (stride < length
                ? ", which still overlap; distrust its findings"
                : ", and dates a change no better")
            + "; give windows that do not overlap");
    return new Selection(
        all,
        IntStream.range(0, indices.length)
            .filter(k -> k % stride == 0)
            .map(k -> indices[k])
            .toArray());
  }

  Source source() {
    return indices.length == all.timeline().size() ? all : all.select(indices);
  }

  /** Returns how many snapshots of the series the usual step between those kept spans. */
  int stride() {
    return (int)
        Quantiles.median()
            .compute(Vectors.of(indices.length - 1, k -> indices[k + 1] - indices[k]));
  }

  /** Returns the first snapshot that a kept one stands for. */
  int first(int kept) {
    return kept == 0 ? 0 : indices[kept];
  }

  private int last(int kept) {
    return (kept + 1 < indices.length ? indices[kept + 1] : all.timeline().size()) - 1;
  }

  Span restored(Span span) {
    return new Span(indices[span.from()], last(span.to()));
  }

  Finding restored(Finding found) {
    IntUnaryOperator place = found.kind() == Finding.Kind.EVENT ? k -> indices[k] : this::last;
    return new Finding(
        place.applyAsInt(found.index()),
        found.kind(),
        found.views(),
        found.pValue(),
        indices[found.first()],
        place.applyAsInt(found.last()),
        found.mirror(),
        found.scope(),
        found.vertices(),
        found.transition().map(span -> new Span(last(span.from()), indices[span.to()])),
        found.comparison(),
        found.observations());
  }

  /** Returns a curve with the scores of those kept, and 0 for the others. */
  Curve restored(IntToDoubleFunction score) {
    double[] scores = new double[all.timeline().size()];
    IntStream.range(0, indices.length).forEach(k -> scores[indices[k]] = score.applyAsDouble(k));
    return new Curve(all.timeline(), scores);
  }
}
