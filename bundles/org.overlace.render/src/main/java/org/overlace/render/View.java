package org.overlace.render;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;

/**
 * How much of a structure is drawn.
 *
 * @param hidden the names of the parts that are switched off
 */
public record View(Set<String> hidden, @Nullable Cut cut, boolean meshEdges) {
  public static final View ALL = new View(Set.of(), null, true);

  /**
   * A cutting plane, which removes what its normal points to.
   *
   * @param position from 0, where it leaves nothing of the structure's box, to 1
   */
  public record Cut(Vector normal, double position) {}

  boolean shows(VisiblePart part) {
    return !hidden.contains(part.name());
  }

  /** What two views have in common if the same triangles serve both. */
  View surfaceKey() {
    return new View(hidden, cut, true);
  }

  @Nullable Plane plane(VisibleStructure structure) {
    if (cut == null || structure.dimension() < 3) {
      return null;
    }
    double[] normal = Vectors.unit(cut.normal().toArray());
    double[] box = structure.box();
    double span = 0;
    for (int axis = 0; axis < 3; axis++) {
      span += Math.abs(normal[axis]) * (box[3 + axis] - box[axis]);
    }
    // A plane exactly through a layer of nodes would be decided by rounding.
    double offset = span * (cut.position() - 0.5 + 1e-6);
    return Plane.through(Vectors.plus(Vectors.mean(box), offset, normal), normal);
  }
}
