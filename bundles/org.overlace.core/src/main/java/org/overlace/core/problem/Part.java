package org.overlace.core.problem;

import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Key;
import org.overlace.core.spi.Physics;
import org.overlace.core.spi.SpaceKind;
import org.overlace.mesh.Mesh;

/**
 * A mesh with its physics.
 *
 * @param physics each with the settings of the part's block, which also hold {@link #SPACE}
 * @param material that of every cell which no assignment names
 */
public record Part(
    String name,
    Mesh mesh,
    List<Configured<Physics>> physics,
    Material material,
    Location location) {

  /** A key of every part, beside its mesh, its material and the keys of its physics. */
  public static final Key<Configured<SpaceKind>> SPACE =
      Key.choice("space", SpaceKind.class, "The functions that approximate the solution.")
          .optional("the mesh's own elements");
}
