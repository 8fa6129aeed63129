package org.overlace.enrichment.crack.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.keys.Field;
import org.overlace.geometry.Convex;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;

/** The surface of a crack, extended past its fronts, as a signed distance. */
interface Shape extends Field {

  /** The fronts that may lie in material. */
  List<Front> fronts();

  /** As {@link org.overlace.core.enrich.Cut.Crack#planes}. */
  List<Plane> planes(double[] box);

  /** Whether a point of the extended surface is part of the crack. */
  boolean isOpen(double[] point);

  /** Whether the crack comes within a tolerance of a convex body. */
  boolean touches(Convex body, double tolerance);

  /** Whether a front does. */
  boolean touches(Front front, Convex body, double tolerance);

  /** What a slab about a plane keeps of a body. */
  static @Nullable Convex slab(
      @Nullable Convex body, double[] point, double[] normal, double behind, double ahead) {
    return body == null
        ? null
        : body.clip(
            new Plane[] {
              Plane.through(Vectors.plus(point, ahead, normal), normal),
              Plane.through(Vectors.plus(point, -behind, normal), normal).flipped()
            });
  }
}
