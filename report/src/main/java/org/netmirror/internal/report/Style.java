package org.netmirror.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.util.ShapeUtils;

/**
 * The look of all figures. The colours are the Okabe-Ito set and the viridis scale, both safe for
 * colour-blind readers; series also differ in shape.
 */
final class Style {
  static final Color INK = new Color(0x222222);
  static final Color GRID = new Color(0xe4e4e4);
  static final Color ACCENT = new Color(0xd55e00);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
  static final Stroke DASHED =
      new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

  private static final int[] SERIES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  /** Pale, to lie behind a curve. The letters tell further states apart. */
  private static final int[] STATES = {
    0xdcebf7, 0xfdeccb, 0xd7f0e5, 0xf5e0ec, 0xf9f6c8, 0xe4e0f5, 0xe6e6e6, 0xf9dcd0
  };

  private static final int[] VIRIDIS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};
  private static final int LONGEST_LABEL = 26;

  private Style() {}

  static Color colour(int series) {
    return new Color(SERIES[series % SERIES.length]);
  }

  static Color state(int number) {
    return new Color(STATES[number % STATES.length]);
  }

  static Stroke line(int series) {
    return series < SERIES.length
        ? new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        : DASHED;
  }

  static Shape marker(int series, float radius) {
    return switch (series % 5) {
      case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> ShapeUtils.createUpTriangle(radius + 0.5f);
      case 2 -> new Rectangle2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 3 -> ShapeUtils.createDiamond(radius + 1);
      default -> ShapeUtils.createDownTriangle(radius + 0.5f);
    };
  }

  /** Returns the colour at a place from 0 to 1 on the sequential scale. */
  static Color shade(double place) {
    double position = Math.max(0, Math.min(1, place)) * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    IntUnaryOperator channel =
        shift ->
            (int)
                Math.round(
                    (VIRIDIS[below] >> shift & 255) * (below + 1 - position)
                        + (VIRIDIS[below + 1] >> shift & 255) * (position - below));
    return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
  }

  static PaintScale scale(double lowest, double highest) {
    var scale = new LookupPaintScale(lowest, highest, shade(1));
    IntStream.range(0, 64)
        .forEach(step -> scale.add(lowest + (highest - lowest) * step / 64, shade(step / 63.0)));
    return scale;
  }

  /**
   * Shortens a user's name in the middle, and pads it for wide characters that the fonts here may
   * lack and so measure too narrow.
   */
  static String label(String name) {
    int[] points = Escape.printable(name).replace('\n', ' ').codePoints().toArray();
    String text =
        points.length <= LONGEST_LABEL
            ? new String(points, 0, points.length)
            : new String(points, 0, 14) + "…" + new String(points, points.length - 11, 11);
    long wide =
        text.codePoints().filter(point -> point >= 0x2e80 && !TEXT.canDisplay(point)).count();
    return text + "\u00a0".repeat(2 * (int) wide);
  }
}
