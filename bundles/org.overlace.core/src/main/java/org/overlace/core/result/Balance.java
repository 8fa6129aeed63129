package org.overlace.core.result;

import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.keys.Dimension;

/**
 * The loads on the structure against its reactions. Each vector has a number for each unknown.
 *
 * @param dimension that of the totals: a force, or a power
 * @param loads the total of each load, in the order of the model
 * @param imbalance the size of loads plus reactions, relative to the sum of their sizes
 */
public record Balance(
    Dimension dimension,
    List<Resultant> loads,
    List<Double> applied,
    List<Double> reaction,
    double imbalance) {

  /**
   * The total of one load on the structure: with what patches inherit, without their voids.
   *
   * @param label its key and its region: "traction on plate.xmax"
   */
  public record Resultant(String label, Location location, List<Double> total) {}
}
