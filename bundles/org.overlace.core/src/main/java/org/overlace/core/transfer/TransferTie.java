package org.overlace.core.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Assembly;
import org.overlace.core.spi.Constraint;
import org.overlace.core.spi.Tie;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;

/** One tie by a {@link TransferMethod}. */
record TransferTie(TransferMethod method, Seam seam, Settings settings) implements Tie {
  @Override
  public String summary() {
    return "'%s' to '%s': %s nodes of the first follow %s of the second%s."
        .formatted(
            seam.secondary().body().name(),
            seam.primary().body().name(),
            seam.tiedNodes().cardinality(),
            seam.primary().nodes().length,
            settings.get(TransferMethod.MOMENT_CORRECTION) ? ", with the moment correction" : "");
  }

  @Override
  public void assemble(Assembly assembly) {
    Sweep sweep = assembly.sweep();
    int components = sweep.media().components();
    Transfer operator = method.values(seam, settings, sweep);
    var known = new HashMap<BitSet, Rows.Operator>();
    var held = new ArrayList<BitSet>();
    var ofForces = new ArrayList<Rows.Operator>();
    for (int component = 0; component < components; component++) {
      held.add(held(operator.rows(), component, assembly));
      ofForces.add(
          known.computeIfAbsent(
              held.get(component),
              nodes ->
                  new Rows.Operator(
                      method.forces(operator, nodes, seam, settings, sweep),
                      method.heldForces(operator, nodes, seam, settings, sweep).orElse(null))));
    }
    var forces = new Rows(seam, ofForces);
    if (settings.get(TransferMethod.MOMENT_CORRECTION)) {
      forces.correct(assembly.freeMotions());
    }
    var ofValues = new Rows.Operator(operator, null);
    boolean isSymmetric = ofForces.stream().allMatch(ofValues::equals);
    Rows values = isSymmetric ? forces : new Rows(seam, Collections.nCopies(components, ofValues));
    for (int row = 0; row < operator.rows().length * components; row++) {
      if (!held.get(row % components).get(operator.rows()[row / components])) {
        Constraint.Row equation = values.equation(row);
        assembly.constrain(
            new Constraint(
                values.own(row), equation, isSymmetric ? equation : forces.equation(row)));
      }
    }
  }

  /** A support holds its nodes itself, unless it holds them all: then the primary must follow. */
  private BitSet held(int[] nodes, int component, Assembly assembly) {
    int components = assembly.sweep().media().components();
    int first = seam.secondary().body().firstFunction();
    var held = new BitSet();
    Arrays.stream(nodes)
        .filter(node -> assembly.isFixed((first + node) * components + component))
        .forEach(held::set);
    return held.cardinality() < nodes.length ? held : new BitSet();
  }

  @Override
  public Map<String, Double> figures(Sweep sweep, double[] unknowns, double[] forces) {
    return new InterfaceErrors(seam, sweep, unknowns, forces).figures();
  }
}
