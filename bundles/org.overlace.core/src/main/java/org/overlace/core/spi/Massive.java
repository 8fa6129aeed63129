package org.overlace.core.spi;

import java.util.Optional;
import org.overlace.core.keys.Field;

/** A {@link Constitutive} or a {@link Medium} that may have a density. */
public interface Massive {
  /** The mass of a unit volume, if the material gives one. */
  Optional<Field> density();

  /** A load for a unit mass, which the platform multiplies by the density of each material. */
  @FunctionalInterface
  interface Acceleration extends Source.Intensity {}
}
