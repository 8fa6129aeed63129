package org.overlace.core.internal.specimen;

import org.overlace.core.internal.Discretisation;
import org.overlace.core.specimen.Responses;
import org.overlace.core.specimen.Specimen;
import org.overlace.core.spi.Medium;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;

/** Runs through the quadrature points of a loaded piece. */
final class Cursor implements Specimen.Point {
  private final PiecePoints points;
  private final LayerPoints layer;
  private final Medium medium;
  private final double[] position = new double[3];
  private int index = -1;

  Cursor(Discretisation model, PiecePoints points) {
    this.points = points;
    layer = points.layers().get(0);
    medium = model.law(layer.layer());
  }

  /** Goes to the next point, if there is one. */
  boolean next() {
    if (++index >= points.count()) {
      return false;
    }
    points.position(index, position);
    return true;
  }

  double[] normal() {
    return points.normal(index, new double[3]);
  }

  int[] functions() {
    return layer.functions();
  }

  /** A derivative of one of the {@link #functions}, or in the last slot its value. */
  double jet(int slot, int function) {
    return layer.jets().get(index, slot, function);
  }

  /** The thickness or the cross-section. */
  double section() {
    return layer.section(index);
  }

  @Override
  public double[] position() {
    return position;
  }

  @Override
  public double measure() {
    return points.measure(index);
  }

  @Override
  public Medium medium() {
    return medium;
  }

  @Override
  public void jets(Responses fields, double[] jets) {
    ((Solutions) fields).fill(layer, index, jets);
  }
}
