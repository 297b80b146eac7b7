package org.netmirror.internal.report;

import com.google.common.primitives.Doubles;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.netmirror.data.Numbers;

/** The titled axes of figures. */
final class Axis {
  private Axis() {}

  static NumberAxis numbers(String title) {
    NumberAxis axis = styled(new NumberAxis(Escape.printable(title)));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1e-30);
    axis.setNumberFormatOverride(
        new Plain(
            value ->
                Numbers.exact(
                    BigDecimal.valueOf(value)
                        .setScale(
                            2 - (int) Math.ceil(Math.log10(axis.getRange().getLength())),
                            RoundingMode.HALF_EVEN)
                        .doubleValue())));
    return axis;
  }

  static NumberAxis fromZero(String title) {
    NumberAxis axis = numbers(title);
    axis.setAutoRangeIncludesZero(true);
    return axis;
  }

  static NumberAxis wholeNumbers(String title) {
    NumberAxis axis = numbers(title);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return axis;
  }

  /**
   * Returns a logarithmic axis if positive values span more than a factor of 30, and else a plain
   * one.
   */
  static ValueAxis fitting(String title, DoubleSummaryStatistics values) {
    if (!(values.getMin() > 0 && values.getMax() > 30 * values.getMin())) {
      return fromZero(title);
    }
    LogAxis axis = logarithmic(title, value -> Numbers.rounded(value, 1));
    axis.setRange(
        0.95 * Math.pow(10, Math.floor(Math.log10(values.getMin() / 1.2))), 2 * values.getMax());
    return axis;
  }

  /** Returns a logarithmic axis with ticks at powers of 2, around positive values. */
  static ValueAxis doubling(String title, double[] values) {
    LogAxis axis =
        logarithmic(Escape.printable(title), value -> Numbers.rounded(value, value < 1 ? 2 : 7));
    axis.setBase(2);
    axis.setRange(Doubles.min(values) / 1.5, Doubles.max(values) * 1.5);
    return axis;
  }

  private static LogAxis logarithmic(String title, DoubleFunction<String> label) {
    LogAxis axis = styled(new LogAxis(title + " (log scale)"));
    axis.setNumberFormatOverride(new Plain(label));
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setMinorTickMarksVisible(false);
    return axis;
  }

  /** Takes milliseconds since 1970. */
  static ValueAxis dates(String title) {
    return styled(new DateAxis(title, TimeZone.getTimeZone(ZoneOffset.UTC), Locale.UK));
  }

  /** Puts many labels at 0, 1, and so on, and shows as many as fit. */
  static ValueAxis ordinal(String title, List<String> labels) {
    NumberAxis axis = wholeNumbers(title);
    axis.setNumberFormatOverride(
        new Plain(
            value -> labels.get((int) Math.max(0, Math.min(labels.size() - 1, Math.rint(value))))));
    axis.setRange(-0.5, labels.size() - 0.5);
    return axis;
  }

  /** Puts the names at 0, 1, and so on, from the top down. */
  static ValueAxis names(String title, List<String> names) {
    SymbolAxis axis =
        styled(new SymbolAxis(title, names.stream().map(Style::label).toArray(String[]::new)));
    axis.setGridBandsVisible(false);
    axis.setInverted(true);
    axis.setAutoTickUnitSelection(false);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setRange(-0.5, names.size() - 0.5);
    return axis;
  }

  /**
   * Puts names at 0, 1, and so on, downwards or else upright from left to right. An empty one has
   * no tick.
   */
  @SuppressWarnings("serial")
  static ValueAxis matrix(List<String> names, boolean down) {
    NumberAxis axis =
        new NumberAxis("") {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return IntStream.range(0, names.size())
                .filter(k -> !names.get(k).isEmpty())
                .mapToObj(
                    k ->
                        new NumberTick(
                            k,
                            Style.label(names.get(k)),
                            TextAnchor.CENTER_RIGHT,
                            TextAnchor.CENTER_RIGHT,
                            down ? 0 : -Math.PI / 2))
                .toList();
          }
        };
    axis.setInverted(down);
    axis.setVerticalTickLabels(!down);
    axis.setRange(-0.5, names.size() - 0.5);
    return styled(axis);
  }

  private static <A extends ValueAxis> A styled(A axis) {
    axis.setLabelFont(Style.TEXT);
    axis.setTickLabelFont(Style.TEXT);
    axis.setLabelPaint(Style.INK);
    axis.setTickLabelPaint(Style.INK);
    axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
    return axis;
  }

  /** Tick labels without round-off, grouping or a locale's digits. */
  @SuppressWarnings("serial")
  private static final class Plain extends NumberFormat {
    private final DoubleFunction<String> label;

    Plain(DoubleFunction<String> label) {
      this.label = label;
    }

    @Override
    public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
      return text.append(label.apply(value));
    }

    @Override
    public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
      return text.append(value);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
    }
  }
}
