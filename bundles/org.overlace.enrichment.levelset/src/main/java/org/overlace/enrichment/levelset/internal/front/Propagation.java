package org.overlace.enrichment.levelset.internal.front;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.keys.Field;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * Moves a front along its normal by Euler's steps M φ = ∫ N (φ − Δt V), each from a fresh distance.
 * A node takes the speed of its nearest point of the front, so that ∇V·∇φ = 0.
 *
 * @param speed positive where the inside grows
 * @param timeStep if there is none, half of the longest stable one
 */
public record Propagation(
    Field speed, double duration, OptionalDouble timeStep, Reinitialisation reinitialisation) {
  private static final int MOST_STEPS = 2000;

  /** A speed that varies says nothing, where it is small, of the steps that it will need. */
  private static final int LEAST_VARYING_STEPS = 20;

  private static final double ROUNDING = 1e-9;

  /** The nodal level set at the end. */
  public MeshLevel apply(
      MeshLevel start, Projection projection, Consumer<String> warnings, Work work) {
    MeshLevel level = start;
    double time = 0;
    boolean isWarned = false;
    for (int step = 0; time < duration * (1 - ROUNDING); step++) {
      var front = new Front(level, level.geometry(), work);
      if (front.cells().isEmpty()) {
        break;
      }
      Distances distances = Distances.to(front, level, false, work);
      double[] speeds = speeds(distances, time);
      double stable = stableStep(front, speeds, level.geometry());
      double wanted =
          timeStep.orElse(
              Math.min(stable / 2, speed.isConstant() ? duration : duration / LEAST_VARYING_STEPS));
      if (wanted > stable * (1 + ROUNDING) && !isWarned) {
        isWarned = true;
        warnings.accept(
            "In a 'time_step' of %s the front would cross more than a cell, so steps of %s are taken."
                .formatted(Words.number(wanted), Words.number(stable)));
      }
      double length = Math.min(wanted, stable);
      requireFew(step + (duration - time) / length);
      double taken = Math.min(length, duration - time);
      double[] values =
          projection.of(reinitialisation.apply(level, front, distances, work), front.band());
      Arrays.setAll(values, node -> values[node] - taken * speeds[node]);
      level = new MeshLevel(level.geometry(), values);
      time += taken;
    }
    return level;
  }

  private static void requireFew(double steps) {
    if (steps > MOST_STEPS) {
      throw new ModelException(
          Location.NONE,
          "The front would take %s steps, and the limit is %s. Check 'speed', 'duration' and 'time_step'."
              .formatted(Words.number(Math.ceil(steps)), MOST_STEPS));
    }
  }

  private double[] speeds(Distances distances, double time) {
    var speeds = new double[distances.feet().length];
    for (int node = 0; node < speeds.length; node++) {
      Front.Foot foot = distances.feet()[node];
      if (foot != null) {
        speeds[node] = speed.at(foot.position()[0], foot.position()[1], foot.position()[2], time);
      }
    }
    return speeds;
  }

  /** The least time in which the front runs the length of an edge of a cell that it cuts. */
  private static double stableStep(Front front, double[] speeds, MeshGeometry geometry) {
    Mesh mesh = geometry.mesh();
    double least = Double.POSITIVE_INFINITY;
    for (int cell : front.cells().stream().toArray()) {
      int[] nodes = mesh.cellNodes(cell);
      double fastest =
          Arrays.stream(nodes).mapToDouble(node -> Math.abs(speeds[node])).max().orElseThrow();
      for (int i = 0; i < mesh.type(cell).vertexCount(); i++) {
        for (int j = 0; j < i; j++) {
          least =
              Math.min(
                  least,
                  Vectors.distance(geometry.points(nodes[i]), geometry.points(nodes[j])) / fastest);
        }
      }
    }
    return least;
  }
}
