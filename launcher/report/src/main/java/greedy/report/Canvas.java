package greedy.report;

import static greedy.report.Markup.tag;

import java.util.ArrayList;
import java.util.List;

/**
 * An SVG drawing, in pixels from its top left. A shape's hint shows when the pointer rests on it.
 */
final class Canvas {
  static final int WIDTH = 860;
  private static final int LONGEST_LABEL = 30;

  private final double height;
  private final List<Markup> shapes = new ArrayList<>();

  Canvas(double height) {
    this.height = height;
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    shapes.add(
        tag("line").style(style).set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2).of());
  }

  void circle(double x, double y, double radius, String style, String hint) {
    shapes.add(
        tag("circle")
            .style(style)
            .set("cx", x)
            .set("cy", y)
            .set("r", radius)
            .of(tag("title").of(hint)));
  }

  void box(double x, double y, double width, double boxHeight, String style, String hint) {
    shapes.add(
        tag("rect")
            .style(style)
            .set("x", x)
            .set("y", y)
            .set("width", Math.max(0.5, width))
            .set("height", boxHeight)
            .of(tag("title").of(hint)));
  }

  /** Writes a text, cut short if it is long, whose anchor is its start, middle or end. */
  void label(double x, double y, String anchor, String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_LABEL;
    shapes.add(
        tag("text")
            .set("x", x)
            .set("y", y)
            .set("text-anchor", anchor)
            .of(
                fits
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"));
  }

  /** The drawing with its caption. */
  Markup figure(String caption) {
    Markup svg =
        tag("svg")
            .set("viewBox", "0 0 " + WIDTH + " " + Math.round(height))
            .set("role", "img")
            .set("aria-label", caption)
            .of(Markup.join(shapes.stream()));
    return tag("figure").of(svg, tag("figcaption").of(caption));
  }
}
