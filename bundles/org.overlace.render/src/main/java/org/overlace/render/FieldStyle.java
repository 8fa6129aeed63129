package org.overlace.render;

import org.jspecify.annotations.Nullable;

/**
 * What a picture of a result shows.
 *
 * @param averaged false for each cell's own values
 * @param bands the number of flat colours, or zero for a smooth scale
 * @param least the bottom of the legend; null for the field's own, as with the top
 * @param magnification the factor on the displacement; zero for none, NaN to have one chosen
 * @param marks whether the least and the greatest value are marked
 */
public record FieldStyle(
    Component component,
    boolean averaged,
    ColourMap map,
    int bands,
    @Nullable Double least,
    @Nullable Double greatest,
    double magnification,
    boolean marks) {
  /** Averaged, over the field's own range, on the undeformed shape. */
  public static FieldStyle of(Component component) {
    return new FieldStyle(component, true, ColourMap.VIOLET_TO_YELLOW, 0, null, null, 0, true);
  }

  /** What the colours span, for a field of this range. */
  Interval range(Interval own) {
    if (least == null && greatest == null) {
      double largest = Math.max(-own.min(), own.max());
      return map == ColourMap.BLUE_TO_RED && own.min() < 0 && own.max() > 0
          ? new Interval(-largest, largest)
          : own;
    }
    double min = least == null ? own.min() : least;
    double max = greatest == null ? own.max() : greatest;
    // One end may be given beyond the field's other end.
    double spare = own.length() > 0 ? own.length() : Math.max(Math.abs(min), 1);
    if (min >= max) {
      return least == null ? new Interval(max - spare, max) : new Interval(min, min + spare);
    }
    return new Interval(min, max);
  }
}
