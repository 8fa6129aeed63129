package org.overlace.fem;

import java.util.function.ToDoubleFunction;

/**
 * What turns the measure of a mesh into a volume: a thickness, a cross-section or a circumference.
 *
 * @param isRadial whether the mesh is turned about the y axis, with x as the radius
 */
public record Section(ToDoubleFunction<double[]> size, boolean isUniform, boolean isRadial) {
  public static final Section UNIT = new Section(point -> 1, true, false);
  public static final Section RADIAL = new Section(point -> 2 * Math.PI * point[0], false, true);

  public double at(double[] point) {
    return size.applyAsDouble(point);
  }
}
