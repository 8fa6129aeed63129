package org.overlace.mesh;

/** A function of space whose zero is a surface. It need not be a distance. */
@FunctionalInterface
public interface LevelSet {
  double at(double x, double y, double z);
}
