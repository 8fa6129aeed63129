package org.overlace.core.spi;

/** A load that gives only a shape, which the platform scales until it has a wanted resultant. */
public interface Distribution extends Source.Intensity {
  /** The total, with three components. The scaled load matches it along its own direction. */
  double[] resultant();
}
