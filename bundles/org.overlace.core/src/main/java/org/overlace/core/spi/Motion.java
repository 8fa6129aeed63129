package org.overlace.core.spi;

/**
 * A linear field: component i is {@code offset[i] + gradient[i][j] x[j]}.
 *
 * @param description how a part moves with it, after "can": "slide along x"
 * @param gradient three numbers for each component
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Motion(String description, double[] offset, double[][] gradient) {
  /** A component at a point, with x measured from an origin. */
  public double at(int component, double[] point, double[] origin) {
    double value = offset[component];
    for (int axis = 0; axis < 3; axis++) {
      value += gradient[component][axis] * (point[axis] - origin[axis]);
    }
    return value;
  }

  /** As {@link #at}, with a rotation scaled to move a body of some size about as a slide does. */
  public double scaledAt(int component, double[] point, double[] origin, double size) {
    return at(component, point, origin) / (isUniform() ? 1 : size);
  }

  /** Whether it is the same everywhere: a translation, and not a rotation. */
  public boolean isUniform() {
    for (double[] row : gradient) {
      if (row[0] != 0 || row[1] != 0 || row[2] != 0) {
        return false;
      }
    }
    return true;
  }
}
