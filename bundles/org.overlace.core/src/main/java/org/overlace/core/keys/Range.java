package org.overlace.core.keys;

import java.util.ArrayList;
import org.overlace.core.Words;

/** The numbers that a key accepts. An infinite bound is no bound. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
  public static final Range ANY =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Whether the value is finite and within the bounds. */
  public boolean contains(double value) {
    return (lowIncluded ? value >= low : value > low)
        && (highIncluded ? value <= high : value < high);
  }

  /** The range in words that follow "must be": "above -1 and below 0.5". */
  public String describe() {
    var bounds = new ArrayList<String>();
    if (Double.isFinite(low)) {
      bounds.add((lowIncluded ? "at least " : "above ") + Words.number(low));
    }
    if (Double.isFinite(high)) {
      bounds.add((highIncluded ? "at most " : "below ") + Words.number(high));
    }
    return bounds.isEmpty() ? "a finite number" : String.join(" and ", bounds);
  }
}
