package org.netmirror.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;

/**
 * A node-link drawing of some named vertices and their partners, on one side of a change.
 *
 * @param ties a row for each named vertex; those come first among the names
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TieDrawing(String title, List<String> names, double[][] ties, TieLayout layout)
    implements Drawing {
  private static final int WIDTH = 560;
  private static final int TOP = 34;
  private static final int LONGEST_LABEL = 92;
  private static final Font LABEL = Style.TEXT.deriveFont(11f);
  private static final Color PALE = new Color(0xffdfc4);

  @Override
  public boolean isWide() {
    return false;
  }

  @Override
  public String svg(String name) {
    return Drawing.svg(name, title, WIDTH, TOP + (int) layout.height() + 8, this::paint);
  }

  private void paint(Graphics2D canvas) {
    canvas.setPaint(Color.WHITE);
    canvas.fillRect(0, 0, WIDTH, TOP + (int) layout.height() + 8);
    canvas.setPaint(Style.INK);
    canvas.setFont(Style.TITLE);
    canvas.drawString(title, 6, 18);
    canvas.setFont(LABEL);
    canvas.translate(WIDTH / 2.0, TOP + layout.height() / 2);
    double heaviest = layout.heaviest();
    // The ties between named vertices come last, and so lie on top.
    for (int j = names.size() - 1; j >= 0; j--) {
      for (int i = 0; i < Math.min(j, ties.length); i++) {
        if (ties[i][j] > 0) {
          tie(canvas, i, j, ties[i][j] / heaviest);
        }
      }
    }
    canvas.setStroke(new BasicStroke(1.2f));
    for (int k = 0; k < names.size(); k++) {
      vertex(canvas, k);
    }
  }

  private void tie(Graphics2D canvas, int i, int j, double share) {
    boolean inner = j < ties.length;
    Point2D a = layout.place(i);
    Point2D b = layout.place(j);
    Color colour = inner ? Style.ACCENT : Style.colour(0);
    canvas.setPaint(
        new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (90 + 130 * share)));
    canvas.setStroke(new BasicStroke((float) (0.6 + 3 * share)));
    // Bent towards the middle, a tie within one half of the ring comes out from behind the labels.
    double across = inner ? 0 : (a.getX() + b.getX()) / 2;
    canvas.draw(
        new QuadCurve2D.Double(
            a.getX(), a.getY(), across, (a.getY() + b.getY()) / 2, b.getX(), b.getY()));
  }

  private void vertex(Graphics2D canvas, int k) {
    boolean named = k < ties.length;
    boolean tied = named || Arrays.stream(ties).anyMatch(row -> row[k] > 0);
    FontMetrics font = canvas.getFontMetrics();
    String label = fitted(Style.label(names.get(k)), font);
    double width = font.stringWidth(label);
    double x = layout.place(k).getX();
    double y = layout.place(k).getY();
    Shape node =
        named
            ? new RoundRectangle2D.Double(x - width / 2 - 6, y - 8, width + 12, 16, 16, 16)
            : new Ellipse2D.Double(x - 4, y - 4, 8, 8);
    canvas.setPaint(!tied ? Color.WHITE : named ? PALE : Style.colour(0));
    canvas.fill(node);
    canvas.setPaint(named ? Style.ACCENT : Style.colour(0));
    canvas.draw(node);
    canvas.setPaint(tied ? Style.INK : Color.GRAY);
    canvas.drawString(
        label, (float) (named ? x - width / 2 : x > 0 ? x + 8 : x - 8 - width), (float) y + 4);
  }

  /** Shortens a name in the middle, since names often differ only at one end. */
  private static String fitted(String name, FontMetrics font) {
    int[] points = name.codePoints().toArray();
    String text = name;
    for (int kept = points.length - 1; kept > 1 && font.stringWidth(text) > LONGEST_LABEL; kept--) {
      text =
          new String(points, 0, kept - kept / 2)
              + "…"
              + new String(points, points.length - kept / 2, kept / 2);
    }
    return text;
  }
}
