package org.netmirror.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.netmirror.data.Vectors;

/**
 * One chart, built up layer by layer and drawn by JFreeChart. It is narrow enough to stay readable
 * on a phone.
 */
final class Figure implements Drawing {
  private static final int NARROW = 420;
  private static final int WIDE = 900;
  private static final int PIXELS = 400;

  private final XYPlot plot;
  private final JFreeChart chart;
  private int layers;
  private int legendWidth;
  private int height = 290;
  private int width = NARROW;

  Figure(String title, ValueAxis x, ValueAxis y) {
    plot = new XYPlot(null, x, y, null);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.8f));
    plot.setRangeGridlineStroke(new BasicStroke(0.8f));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    chart = new JFreeChart(Escape.printable(title), Style.TITLE, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    // The last label of the horizontal axis may reach past the plot.
    chart.setPadding(new RectangleInsets(4, 0, 2, 24));
    chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
    chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
    chart.getTitle().setPaint(Style.INK);
    chart.getTitle().setPadding(0, 6, 8, 0);
    chart.getLegend().setItemFont(Style.TEXT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 10));
    height += 16 * (title.length() / 48);
  }

  /** Makes a figure with a row for each name. */
  static Figure ofRows(String title, ValueAxis x, List<String> names) {
    Figure figure = new Figure(title, x, Axis.names("Method", names));
    figure.height += 22 * Math.max(names.size(), 3) - 190;
    return figure;
  }

  /** Adds points; a series without a name stays out of the legend. */
  Figure points(String name, int series, double[] x, double[] y) {
    return layer(name, series, data(name, x, y), new XYLineAndShapeRenderer(false, true));
  }

  Figure line(String name, int series, double[] x, double[] y) {
    return layer(name, series, data(name, x, y), new XYLineAndShapeRenderer(true, false));
  }

  /** Adds a line, with its points where they are few enough to tell apart. */
  Figure path(String name, int series, double[] x, double[] y) {
    return layer(name, series, data(name, x, y), new XYLineAndShapeRenderer(true, x.length <= 80));
  }

  /** Adds a {@linkplain #path path} that breaks where the times have a gap. */
  Figure overTime(String name, int series, double[] times, double[] y) {
    IntPredicate gapAfter = SavedTimes.gaps(times);
    int[] drawn =
        IntStream.range(0, times.length)
            .flatMap(t -> gapAfter.test(t) ? IntStream.of(t, ~t) : IntStream.of(t))
            .toArray();
    double[] x = Vectors.of(drawn.length, k -> times[drawn[k] < 0 ? ~drawn[k] : drawn[k]]);
    double[] broken = Vectors.of(drawn.length, k -> drawn[k] < 0 ? Double.NaN : y[drawn[k]]);
    path(name, series, x, broken);
    // A line does not show a snapshot between two gaps.
    int[] alone =
        IntStream.range(0, times.length)
            .filter(
                t ->
                    (t == 0 || gapAfter.test(t - 1)) && (t == times.length - 1 || gapAfter.test(t)))
            .toArray();
    return alone.length == 0
        ? this
        : points(
            "",
            series,
            Vectors.of(alone.length, k -> times[alone[k]]),
            Vectors.of(alone.length, k -> y[alone[k]]));
  }

  /**
   * Adds a line with an interval at each point; each of x and y holds the values, their lower and
   * their upper ends.
   */
  Figure intervals(String name, int series, double[][] x, double[][] y, boolean joined) {
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries(Style.label(name), new double[][] {x[0], x[1], x[2], y[0], y[1], y[2]});
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(!joined);
    renderer.setDrawYError(joined);
    renderer.setDefaultLinesVisible(joined);
    return layer(name, series, data, renderer);
  }

  /** Adds a plain line through points. */
  Figure stroke(Color colour, float thickness, double[] x, double[] y) {
    line("", 0, x, y);
    plot.getRenderer(layers - 1).setSeriesPaint(0, colour);
    plot.getRenderer(layers - 1)
        .setSeriesStroke(
            0, new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return this;
  }

  /** Moves the horizontal axis to the top, and takes the grid away. */
  Figure hanging() {
    plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
    plot.getRangeAxis().setTickMarksVisible(false);
    plot.getRangeAxis().setAxisLineVisible(false);
    return withoutGrid();
  }

  Figure withoutGrid() {
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    return this;
  }

  Figure histogram(double[] values) {
    HistogramDataset data = new HistogramDataset();
    data.addSeries("", values, 25);
    XYBarRenderer renderer = new XYBarRenderer(0.08);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    return layer("", 0, data, renderer);
  }

  /**
   * Fills the plot with the colours of a function of x and y, from 0 to {@code highest}, as one
   * small image.
   */
  Figure heat(String title, double highest, DoubleBinaryOperator value) {
    return heat(title, 0, highest, value);
  }

  Figure heat(String title, double lowest, double highest, DoubleBinaryOperator value) {
    ValueAxis x = plot.getDomainAxis();
    ValueAxis y = plot.getRangeAxis();
    double top = highest > lowest ? highest : lowest + 1;
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < PIXELS; i++) {
      for (int j = 0; j < PIXELS; j++) {
        double across = x.getLowerBound() + x.getRange().getLength() * (i + 0.5) / PIXELS;
        double up = y.getLowerBound() + y.getRange().getLength() * (j + 0.5) / PIXELS;
        image.setRGB(
            i,
            y.isInverted() ? j : PIXELS - 1 - j,
            Style.shade((value.applyAsDouble(across, up) - lowest) / (top - lowest)).getRGB());
      }
    }
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.addAnnotation(
        new XYDataImageAnnotation(
            image,
            x.getLowerBound(),
            y.getLowerBound(),
            x.getRange().getLength(),
            y.getRange().getLength()),
        Layer.BACKGROUND);
    layer("", 0, data("", new double[0], new double[0]), renderer);
    PaintScaleLegend legend = new PaintScaleLegend(Style.scale(lowest, top), Axis.numbers(title));
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setStripWidth(10);
    legend.setMargin(4, 80, 0, 30);
    chart.addSubtitle(legend);
    height += 60;
    return this;
  }

  Figure verticals(double... positions) {
    for (double x : positions) {
      ValueMarker line = new ValueMarker(x, Style.ACCENT, Style.DASHED);
      plot.addDomainMarker(Math.max(0, layers - 1), line, Layer.FOREGROUND);
    }
    return this;
  }

  /** Draws it as wide as the page; on a phone it scrolls sideways. */
  Figure wide() {
    width = WIDE;
    return this;
  }

  Figure tall(int down) {
    return sized(width, down);
  }

  /** Fixes the room of the vertical axis, so that figures beneath each other share their times. */
  Figure stacked() {
    AxisSpace space = new AxisSpace();
    space.setLeft(90);
    plot.setFixedRangeAxisSpace(space);
    return this;
  }

  Figure sized(int across, int down) {
    width = across;
    height = down;
    return this;
  }

  @Override
  public boolean isWide() {
    return width == WIDE;
  }

  /** Shades a stretch in grey, behind all else. */
  Figure shade(double from, double to) {
    return behind(from, to, Color.GRAY, 0.12f);
  }

  /** Tints a stretch in the colour of a state, and writes its letter at the top. */
  Figure state(double from, double to, String letter, int number) {
    IntervalMarker stretch = new IntervalMarker(from, to, Style.state(number));
    stretch.setAlpha(1);
    stretch.setOutlinePaint(null);
    stretch.setLabel(letter);
    stretch.setLabelFont(Style.TITLE);
    stretch.setLabelPaint(Style.INK);
    stretch.setLabelBackgroundColor(Style.state(number));
    stretch.setLabelAnchor(RectangleAnchor.TOP);
    stretch.setLabelTextAnchor(TextAnchor.TOP_CENTER);
    plot.addDomainMarker(stretch, Layer.BACKGROUND);
    plot.getRangeAxis().setUpperMargin(0.14);
    return this;
  }

  /** Adds large marks, which stand out of a curve. */
  Figure marks(String name, int series, double[] x, double[] y) {
    if (x.length > 0) {
      points(name, series, x, y);
      plot.getRenderer(layers - 1).setSeriesShape(0, Style.marker(series, 5));
    }
    return this;
  }

  /** Rims the last marks in white, to stand on a heat map. */
  Figure rimmed() {
    if (plot.getRenderer(layers - 1) instanceof XYLineAndShapeRenderer marks) {
      marks.setUseOutlinePaint(true);
      marks.setSeriesOutlinePaint(0, Color.WHITE);
      marks.setSeriesOutlineStroke(0, new BasicStroke(1.5f));
    }
    return this;
  }

  Figure horizontal(double y) {
    plot.addRangeMarker(new ValueMarker(y, Color.GRAY, Style.DASHED));
    return this;
  }

  Figure band(double from, double to) {
    return behind(from, to, Style.ACCENT, 0.15f);
  }

  private Figure behind(double from, double to, Color colour, float opacity) {
    IntervalMarker stretch = new IntervalMarker(from, to, colour);
    stretch.setAlpha(opacity);
    plot.addDomainMarker(stretch, Layer.BACKGROUND);
    return this;
  }

  @Override
  public String svg(String name) {
    if (legendWidth == 0) {
      chart.removeLegend();
    }
    int total = height + (legendWidth == 0 ? 0 : 20 * (1 + legendWidth / 300));
    return Drawing.svg(
        name,
        chart.getTitle().getText(),
        width,
        total,
        canvas -> chart.draw(canvas, new Rectangle(width, total)));
  }

  private static XYDataset data(String name, double[] x, double[] y) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(Style.label(name), new double[][] {x, y});
    return data;
  }

  private Figure layer(String name, int series, XYDataset data, XYItemRenderer renderer) {
    renderer.setSeriesPaint(0, Style.colour(series));
    renderer.setSeriesStroke(0, Style.line(series));
    renderer.setSeriesShape(0, Style.marker(series, data.getItemCount(0) > 200 ? 1.2f : 2.8f));
    renderer.setSeriesVisibleInLegend(0, !name.isEmpty());
    if (renderer instanceof XYLineAndShapeRenderer lines) {
      lines.setDrawSeriesLineAsPath(true);
    }
    legendWidth += name.isEmpty() ? 0 : 36 + 7 * Style.label(name).length();
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
    return this;
  }
}
