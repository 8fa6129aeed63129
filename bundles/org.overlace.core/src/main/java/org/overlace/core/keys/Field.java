package org.overlace.core.keys;

/** A number that may vary in space and time, in model units. It is called from many threads. */
@FunctionalInterface
public interface Field {
  double at(double x, double y, double z, double t);

  /** The value at a point of three coordinates, at time zero. */
  default double at(double[] point) {
    return at(point[0], point[1], point[2], 0);
  }

  default boolean isConstant() {
    return this instanceof Constant;
  }

  static Field constant(double value) {
    return new Constant(value);
  }

  /** The same number everywhere. */
  record Constant(double value) implements Field {
    @Override
    public double at(double x, double y, double z, double t) {
      return value;
    }
  }
}
