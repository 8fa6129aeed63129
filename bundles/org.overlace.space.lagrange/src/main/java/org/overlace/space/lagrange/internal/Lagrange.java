package org.overlace.space.lagrange.internal;

import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Part;
import org.overlace.core.spi.SpaceKind;
import org.overlace.fem.NodalSpace;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/** The isoparametric elements of the mesh itself. */
public final class Lagrange implements SpaceKind {
  @Override
  public Space create(Part part, Settings settings, Work work) {
    return new NodalSpace(part.mesh());
  }
}
