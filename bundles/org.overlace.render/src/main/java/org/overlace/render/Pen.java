package org.overlace.render;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Draws lines and text over a picture, in points. */
final class Pen {
  static final int LINE = 17;
  static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
  private static final int BASELINE = 13;

  private final Graphics2D graphics;
  private final Frame frame;

  Pen(BufferedImage image, Frame frame) {
    this.frame = frame;
    graphics = image.createGraphics();
    graphics.scale(frame.density(), frame.density());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /** An image in the background colour. */
  static BufferedImage blank(Frame frame) {
    var image =
        new BufferedImage(
            frame.pixels(frame.width()), frame.pixels(frame.height()), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), frame.background());
    return image;
  }

  static int width(String text, Font font) {
    return (int) Math.ceil(font.getStringBounds(text, MEASURE).getWidth());
  }

  Frame frame() {
    return frame;
  }

  /** Keeps what follows within an area at the upper left. */
  void keepWithin(Frame area) {
    graphics.clipRect(0, 0, area.width(), area.height());
  }

  /** Sets the opacity of all that follows. */
  void fade(float opacity) {
    graphics.setComposite(AlphaComposite.SrcOver.derive(opacity));
  }

  /** A line of text with its upper left corner here. */
  void text(String text, Font font, int colour, double x, double y) {
    graphics.setFont(font);
    graphics.setColor(new Color(colour));
    graphics.drawString(text, (float) x, (float) y + BASELINE);
  }

  void text(String text, double x, double y) {
    text(text, PLAIN, frame.foreground(), x, y);
  }

  void stroke(Shape shape, int colour, double width) {
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.setColor(new Color(colour));
    graphics.draw(shape);
  }

  void fill(Shape shape, int colour) {
    fill(shape, colour, 1);
  }

  void fill(Shape shape, int colour, double opacity) {
    graphics.setColor(new Color(colour | ((int) (255 * opacity) << 24), true));
    graphics.fill(shape);
  }

  static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
