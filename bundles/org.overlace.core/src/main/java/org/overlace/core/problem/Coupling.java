package org.overlace.core.problem;

import org.overlace.core.Location;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.CouplingMethod;

/**
 * A joint between two parts.
 *
 * @param name the name after {@code as}, or else the name of the first region's part
 * @param first the patch, or the secondary side
 * @param second the base, or the primary side
 */
public record Coupling(
    String name, Region first, Region second, Configured<CouplingMethod> method) {

  public Location location() {
    return method.settings().location();
  }
}
