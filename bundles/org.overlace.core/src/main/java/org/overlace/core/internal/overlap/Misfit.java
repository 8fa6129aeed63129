package org.overlace.core.internal.overlap;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.problem.Coupling;
import org.overlace.core.problem.Part;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Overlap;
import org.overlace.geometry.Supermesh;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** Explains why a patch does not lie on its base. */
public final class Misfit {
  /** The ratios between metres, millimetres and inches. */
  private static final double[] UNIT_FACTORS = {1000, 25.4, 1000 / 25.4};

  private static final double MOSTLY = 0.3;
  private static final double SWAPPED = 10;

  private Misfit() {}

  /** The error for a patch none of whose boundary lies inside the base. */
  static ModelException noGlue(Coupling coupling, Overlap overlap, Work work) {
    Part patch = coupling.first().part();
    Part base = coupling.second().part();
    double shared = Supermesh.of(overlap.patch(), overlap.base(), work).measure();
    // A base that is only somewhat smaller than its patch is no matter of units.
    boolean isSwapped =
        shared > 0
            && Boxes.diagonal(overlap.patch().box())
                < SWAPPED * Boxes.diagonal(overlap.base().box());
    String cause =
        shared > 1e-6 * Math.min(patch.mesh().measure(), base.mesh().measure())
            ? "No boundary of '%s' lies inside its base '%s', so there is nothing to glue. The patch"
                + " is named first, and the base second."
            : "The patch '%s' does not overlap its base '%s'.";
    return new ModelException(
        coupling.location(),
        cause.formatted(patch.name(), base.name())
            + spans(patch, base)
            + (isSwapped ? "" : unitHint(patch, base)));
  }

  /** Both bounding boxes, as a sentence that follows another. */
  public static String spans(Part patch, Part base) {
    return " '%s' spans %s, and '%s' spans %s."
        .formatted(patch.name(), span(patch.mesh()), base.name(), span(base.mesh()));
  }

  private static String span(Mesh mesh) {
    int dimension = mesh.dimension();
    double noise = 1e-12 * Vectors.distance(mesh.min(), mesh.max());
    return Stream.of(mesh.min(), mesh.max())
        .map(
            corner ->
                Arrays.stream(corner).map(value -> Math.abs(value) < noise ? 0 : value).toArray())
        .map(corner -> Words.vector(corner, dimension))
        .collect(Collectors.joining(" to "));
  }

  /** A sentence on the change of unit that would make the patch fit, or nothing. */
  static String unitHint(Part patch, Part base) {
    for (double factor : UNIT_FACTORS) {
      boolean smaller = fits(patch.mesh(), 1 / factor, base.mesh());
      if (smaller || fits(patch.mesh(), factor, base.mesh())) {
        return (" With its coordinates %s by %s the patch would fit, so the meshes may be in"
                + " different units: give each file's own, as in file(\"...\", unit = [mm]).")
            .formatted(smaller ? "divided" : "multiplied", Words.number(factor));
      }
    }
    return "";
  }

  private static boolean fits(Mesh patch, double factor, Mesh base) {
    double inside = 1;
    double size = 0;
    for (int axis = 0; axis < base.dimension(); axis++) {
      double low = factor * patch.min()[axis];
      double high = factor * patch.max()[axis];
      double common = Math.min(high, base.max()[axis]) - Math.max(low, base.min()[axis]);
      inside *= Math.max(0, common) / (high - low);
      size = Math.max(size, high - low);
    }
    double cellSize = Math.pow(base.measure() / base.cellCount(), 1.0 / base.dimension());
    return inside > MOSTLY && size > cellSize;
  }
}
