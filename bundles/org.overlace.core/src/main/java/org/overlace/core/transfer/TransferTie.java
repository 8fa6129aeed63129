package org.overlace.core.transfer;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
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
    TransferMethod.Operators operators = method.operators(seam, settings, assembly.sweep());
    int components = assembly.sweep().media().components();
    var forces = new Rows(seam, operators.forces(), components);
    if (settings.get(TransferMethod.MOMENT_CORRECTION)) {
      forces.correct(assembly.freeMotions());
    }
    boolean isSymmetric = operators.values().equals(operators.forces());
    Rows values = isSymmetric ? forces : new Rows(seam, operators.values(), components);
    int count = operators.values().rows().length;
    for (int component = 0; component < components; component++) {
      int[] all = IntStream.iterate(component, row -> row + components).limit(count).toArray();
      // A support holds its nodes itself, unless it holds them all: then the primary must follow.
      int[] free = Arrays.stream(all).filter(row -> !assembly.isFixed(values.own(row))).toArray();
      for (int row : free.length > 0 ? free : all) {
        Constraint.Row equation = values.equation(row);
        assembly.constrain(
            new Constraint(
                values.own(row), equation, isSymmetric ? equation : forces.equation(row)));
      }
    }
  }

  @Override
  public Map<String, Double> figures(Sweep sweep, double[] unknowns, double[] forces) {
    return new InterfaceErrors(seam, sweep, unknowns, forces).figures();
  }
}
