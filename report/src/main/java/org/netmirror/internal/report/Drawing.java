package org.netmirror.internal.report;

import java.awt.Graphics2D;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import org.netmirror.data.Numbers;

/** What a page can show as a figure. */
interface Drawing {
  /** Returns the SVG element; the name keeps its ids apart from others on the page. */
  String svg(String name);

  /** Tells whether it takes the whole width of the page. */
  boolean isWide();

  /** Returns as an SVG element what a painter draws. */
  static String svg(
      String name, String title, int width, int height, Consumer<Graphics2D> painter) {
    SVGGraphics2D canvas = new SVGGraphics2D(width, height);
    canvas.setDefsKeyPrefix(name + "-");
    canvas.setFontFunction(family -> "Helvetica, Arial, sans-serif");
    canvas.setGeomDoubleConverter(value -> Numbers.exact(Math.rint(100 * value) / 100));
    painter.accept(canvas);
    return canvas
        .getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null)
        .replaceFirst(
            ">",
            Matcher.quoteReplacement(" role=\"img\"><title>" + Escape.html(title) + "</title>"));
  }
}
