package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overlace.core.internal.Discretisation;
import org.overlace.fem.BlockMatrix;
import org.overlace.fem.Jets;
import org.overlace.fem.Law;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Media;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;
import org.overlace.linalg.BlockRows;

/**
 * Cancels the ghost forces of inexact quadrature, so that a consistent coupling passes the patch
 * test on any cells. Each function with a {@link Defects defect} gets that vector times the
 * structure's flux beside it, as in Chen, Hillman and Rüter's variationally consistent integration.
 * The net force and moment of these terms are taken out again, which keeps the structure in exact
 * balance.
 *
 * <p>The terms are small and not symmetric, so they stay out of the factorised matrix.
 */
final class GhostForces {
  private final LinearSystem system;
  private final int components;
  private final BlockMatrix matrix;
  private final BlockRows finished;
  private final double[] constant;
  private final List<Balancer> balancers = new ArrayList<>();

  GhostForces(LinearSystem system) {
    this.system = system;
    components = system.components();
    matrix = new BlockMatrix(system.bodyFunctions(), components);
    constant = new double[system.bodyFunctions() * components];
    Discretisation model = system.model();
    Stack stack = model.structure().stack();
    List<Defects.Defect> defects = system.defects().finish();
    var isPlaced = new boolean[defects.size()];
    model
        .work()
        .forEach(
            defects.size(),
            () -> new PiecePoints(stack, system.sweep().media()),
            (points, i) -> isPlaced[i] = add(defects.get(i), points));
    finished = matrix.finish(model.work());
    IntStream.range(0, defects.size())
        .filter(i -> isPlaced[i])
        .mapToObj(defects::get)
        .collect(Collectors.groupingBy(defect -> stack.group(model.bodyOf(defect.function()))))
        .values()
        .forEach(group -> balancers.add(new Balancer(system, group)));
  }

  private boolean add(Defects.Defect defect, PiecePoints points) {
    List<Layer> layers = system.model().structure().layersAt(defect.place());
    if (layers.isEmpty()) {
      return false;
    }
    for (LayerPoints layer : points.loadPoint(layers, defect.place()).layers()) {
      addFlux(defect, layer);
    }
    return true;
  }

  private void addFlux(Defects.Defect defect, LayerPoints layer) {
    Media media = system.sweep().media();
    Law law = media.law(layer.layer());
    Jets jets = layer.jets();
    int slots = jets.slots();
    int size = components * slots;
    var tangent = new double[size * size];
    var prestress = new double[size];
    law.tangent(defect.place(), tangent);
    if (law.hasPrestress()) {
      law.prestress(defect.place(), prestress);
    }
    // The defect of an axisymmetric part already holds the radius.
    double radius = media.section(layer.layer().body()).isRadial() ? defect.place()[0] : 1;
    double factor = layer.weight(0) * layer.section(0) / radius;
    int width = jets.functions() * components;
    var local = new double[components * width];
    for (int row = 0; row < size; row++) {
      double along = row % slots < slots - 1 ? factor * defect.vector()[row % slots] : 0;
      constant[defect.function() * components + row / slots] += along * prestress[row];
      for (int column = 0; column < size; column++) {
        double entry = along * tangent[row * size + column];
        for (int b = 0; entry != 0 && b < jets.functions(); b++) {
          local[row / slots * width + b * components + column / slots] +=
              entry * jets.get(0, column % slots, b);
        }
      }
    }
    matrix.add(new int[] {defect.function()}, layer.functions(), local);
  }

  boolean isEmpty() {
    return balancers.isEmpty();
  }

  /** The terms before they are balanced, which is near enough to precondition with. */
  BlockMatrix matrix() {
    return matrix;
  }

  /**
   * Adds the terms for a solution to some forces.
   *
   * @param withPrestress whether to add the part that does not depend on the solution
   */
  void addTo(double[] unknowns, boolean withPrestress, double[] forces) {
    if (isEmpty()) {
      return;
    }
    double[] terms = withPrestress ? constant.clone() : new double[constant.length];
    finished.addProduct(1, unknowns, terms, system.model().work());
    balance(terms);
    for (int i = 0; i < terms.length; i++) {
      forces[i] += terms[i];
    }
  }

  /** Takes the net force and moment out of some forces on the bodies. */
  void balance(double[] forces) {
    balancers.forEach(balancer -> balancer.balance(forces));
  }
}
