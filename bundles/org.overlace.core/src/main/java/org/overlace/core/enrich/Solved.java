package org.overlace.core.enrich;

import java.util.function.Consumer;
import org.overlace.core.spi.Medium;

/** The solution on an enriched part. Only the platform implements it. */
public interface Solved {

  /** A quadrature point. It is lent for one call, with its arrays. */
  interface Point {
    double[] position();

    /** Its coordinates in the reference cell. */
    double[] reference();

    /** The length, area or volume that it stands for, without the section. */
    double measure();

    /** Its side of the detail's cut: −1 or 1, and 0 if there is none. */
    int side();

    /** On a face of the cut, the unit normal out of the material; elsewhere zero. */
    double[] normal();

    /**
     * The gradient and the value of each component, in the order of {@link org.overlace.fem.Law}.
     */
    double[] jet();
  }

  /** Visits the points of a cell. Threads may visit different cells at once. */
  void forEachPoint(int cell, Consumer<Point> visitor);

  /** Visits the points of the faces that the detail's cut has in a cell. */
  void forEachFacePoint(int cell, Consumer<Point> visitor);

  /**
   * Whether a cell has all of the energy, no cut but the detail's own, and no force at an inner
   * node.
   */
  boolean isClear(int cell);

  /** The law of a clear cell. Cells of one material give the same object. */
  Medium medium(int cell);

  /** The load on a unit volume at a point of a cell, by component. */
  double[] bodyLoad(int cell, double[] position);
}
