package org.overlace.enrichment.levelset.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.enrich.Place;
import org.overlace.core.keys.Field;
import org.overlace.mesh.Mesh;

/**
 * Functions with a kink on the zero of a level set: it on the positive side, and zero on the other.
 * See Babuška and Banerjee, "Stable generalized finite element method".
 */
final class Ramps {
  private Ramps() {}

  /** Enough of them to keep the order of the mesh's cells. */
  static List<LocalSpace> along(Field level, Mesh mesh) {
    LocalSpace plain =
        LocalSpace.alongCut(1, (place, values, gradients) -> ramp(level, place, values, gradients))
            .stable();
    if (IntStream.range(0, mesh.cellCount()).allMatch(cell -> mesh.type(cell).degree() == 1)) {
      return List.of(plain);
    }
    LocalSpace tilted =
        LocalSpace.alongCut(
            mesh.dimension(),
            (place, values, gradients) -> tilt(level, mesh.dimension(), place, values, gradients));
    return List.of(plain, tilted.stable().byNode());
  }

  private static void ramp(Field level, Place place, double[] values, double[] gradients) {
    if (place.side() < 0) {
      return;
    }
    double value = level.at(place.position());
    if (place.side() > 0 || value > 0) {
      values[0] = value;
      level.gradient(place.position(), gradients);
    }
  }

  /** The ramp times each coordinate from the node. */
  private static void tilt(
      Field level, int dimension, Place place, double[] values, double[] gradients) {
    var ramp = new double[1];
    var slope = new double[3];
    ramp(level, place, ramp, slope);
    for (int along = 0; along < dimension; along++) {
      double offset = (place.position()[along] - place.centre()[along]) / place.size();
      values[along] = ramp[0] * offset;
      for (int axis = 0; axis < 3; axis++) {
        gradients[3 * along + axis] = slope[axis] * offset;
      }
      gradients[3 * along + along] += ramp[0] / place.size();
    }
  }
}
