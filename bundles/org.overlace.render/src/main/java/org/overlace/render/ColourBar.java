package org.overlace.render;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The legend of a field, with round numbers and the extremes.
 *
 * @param range what the colours span
 * @param extremes what the field spans
 */
record ColourBar(
    String title,
    String unit,
    List<String> notes,
    Interval range,
    Interval extremes,
    DoubleToIntFunction colours,
    int bands) {
  private static final int MARGIN = 10;
  private static final int BAR_WIDTH = 16;
  private static final int LONGEST_BAR = 360;
  private static final int LEAST_WIDTH = 100;
  private static final int MOST_TICKS = 9;

  /** The room that it takes; none where it would leave too little for the picture. */
  int width(Frame frame) {
    int text =
        Stream.concat(Stream.of(unit, greatest(), least()), notes.stream())
            .mapToInt(line -> Pen.width(line, Pen.PLAIN))
            .max()
            .orElseThrow();
    int ticks =
        ticks(LONGEST_BAR).stream()
            .mapToInt(tick -> BAR_WIDTH + 7 + Pen.width(tick.label(), Pen.PLAIN))
            .max()
            .orElse(0);
    int width =
        Math.max(
            LEAST_WIDTH, Math.max(Math.max(text, ticks), Pen.width(title, Pen.BOLD)) + 2 * MARGIN);
    return frame.width() < 2 * width || frame.height() < (8 + notes.size()) * Pen.LINE ? 0 : width;
  }

  private String greatest() {
    return "max " + Ticks.label(extremes.max(), extremes);
  }

  private String least() {
    return "min " + Ticks.label(extremes.min(), extremes);
  }

  void draw(Pen pen) {
    Frame frame = pen.frame();
    if (width(frame) == 0) {
      return;
    }
    int x = frame.width() - width(frame) + MARGIN;
    int length = Math.min(LONGEST_BAR, frame.height() - (6 + notes.size()) * Pen.LINE);
    int top = (frame.height() - length + (2 - notes.size()) * Pen.LINE) / 2;
    pen.text(title, Pen.BOLD, frame.foreground(), x, top - 3.5 * Pen.LINE);
    pen.text(unit, x, top - 2.5 * Pen.LINE);
    for (int note = 0; note < notes.size(); note++) {
      pen.text(notes.get(note), x, top + length + (1.7 + note) * Pen.LINE);
    }
    if (range.length() == 0) {
      pen.fill(
          new Rectangle2D.Double(x, top - Pen.LINE, BAR_WIDTH, Pen.LINE), colours.applyAsInt(0.5));
      pen.text(Ticks.label(range.max(), range), x + BAR_WIDTH + 6, top - Pen.LINE);
      pen.text("uniform", x, top + Pen.LINE / 4.0);
      return;
    }
    pen.text(greatest(), x, top - 1.5 * Pen.LINE);
    pen.text(least(), x, top + length + Pen.LINE / 2.0);
    for (int y = 0; y < length; y++) {
      pen.fill(
          new Rectangle2D.Double(x, top + y, BAR_WIDTH, Math.min(2, length - y)),
          colours.applyAsInt(1 - (y + 0.5) / length));
    }
    for (Ticks.Tick tick : ticks(length)) {
      double y = top + length * (range.max() - tick.value()) / range.length();
      pen.stroke(new Line2D.Double(x + BAR_WIDTH, y, x + BAR_WIDTH + 3, y), frame.foreground(), 1);
      pen.text(tick.label(), x + BAR_WIDTH + 7, y - Pen.LINE / 2.0);
    }
  }

  /** Bands are labelled where they meet. */
  private List<Ticks.Tick> ticks(int length) {
    if (bands == 0 || range.length() == 0) {
      return Ticks.within(range, Math.min(MOST_TICKS, 1 + length / (Pen.LINE + 4)));
    }
    int stride = 1 + bands * Pen.LINE / length;
    return IntStream.iterate(0, band -> band <= bands, band -> band + stride)
        .mapToDouble(band -> range.min() + range.length() * band / bands)
        .map(value -> Math.abs(value) < 1e-12 * range.length() ? 0 : value)
        .mapToObj(value -> new Ticks.Tick(value, Ticks.label(value, range)))
        .toList();
  }
}
