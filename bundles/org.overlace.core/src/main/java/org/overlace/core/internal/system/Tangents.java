package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.overlace.core.spi.Constraint;
import org.overlace.geometry.Vectors;

/**
 * The directions in which held nodes can still slide. A tie keeps only its equations along those.
 * The others would hold the opposite side along normals that are not quite its own, and lock it.
 */
final class Tangents {
  private final int components;

  /** For each node and component, a free direction with a 1 there; none for a held component. */
  private final Map<Integer, Map<Integer, double[]>> directions = new HashMap<>();

  Tangents(int components) {
    this.components = components;
  }

  /** Adds a node with equations that are each zero at the pivots of those before. */
  void add(int function, List<double[]> equations, List<Integer> pivots) {
    var free = new TreeMap<Integer, double[]>();
    for (int component = 0; component < components; component++) {
      var tangent = new double[3];
      tangent[component] = 1;
      if (!pivots.contains(component)) {
        for (int k = pivots.size() - 1; k >= 0; k--) {
          double[] equation = equations.get(k);
          tangent[pivots.get(k)] = -Vectors.dot(equation, tangent) / equation[pivots.get(k)];
        }
        free.put(component, tangent);
      }
    }
    directions.put(function, free);
  }

  /** Changes the equations of a tie, unless it has left out the held components itself. */
  void project(List<Constraint> constraints) {
    var atNodes = new HashMap<Integer, Constraint>();
    constraints.stream()
        .filter(each -> directions.containsKey(each.own() / components))
        .forEach(each -> atNodes.put(each.own(), each));
    var projected = new ArrayList<Constraint>();
    for (Constraint constraint : constraints) {
      int first = constraint.own() / components * components;
      Map<Integer, double[]> free = directions.get(first / components);
      if (free == null
          || !IntStream.range(0, components)
              .allMatch(i -> free.containsKey(i) || atNodes.containsKey(first + i))) {
        projected.add(constraint);
        continue;
      }
      double[] tangent = free.get(constraint.own() - first);
      if (tangent != null) {
        var shares = new LinkedHashMap<Constraint, Double>();
        IntStream.range(0, components)
            .filter(i -> tangent[i] != 0)
            .forEach(i -> shares.put(Objects.requireNonNull(atNodes.get(first + i)), tangent[i]));
        projected.add(sum(constraint.own(), shares));
      }
    }
    constraints.clear();
    constraints.addAll(projected);
  }

  private static Constraint sum(int own, Map<Constraint, Double> shares) {
    Constraint.Row trial = sum(shares, Constraint::trial);
    boolean isSymmetric = shares.keySet().stream().allMatch(c -> c.test().equals(c.trial()));
    return new Constraint(own, trial, isSymmetric ? trial : sum(shares, Constraint::test));
  }

  private static Constraint.Row sum(
      Map<Constraint, Double> shares, Function<Constraint, Constraint.Row> side) {
    var unknowns = new IntArrayList();
    var coefficients = new DoubleArrayList();
    shares.forEach(
        (constraint, share) -> {
          Constraint.Row row = side.apply(constraint);
          // Scaled to its own unknown, each component's equation measures the same gap.
          double own =
              IntStream.range(0, row.unknowns().length)
                  .filter(i -> row.unknowns()[i] == constraint.own())
                  .mapToDouble(i -> row.coefficients()[i])
                  .sum();
          unknowns.addElements(unknowns.size(), row.unknowns());
          Arrays.stream(row.coefficients())
              .forEach(each -> coefficients.add(share * each / (own == 0 ? 1 : own)));
        });
    return new Constraint.Row(unknowns.toIntArray(), coefficients.toDoubleArray());
  }
}
