package org.overlace.physics.elasticity.internal;

import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;

/** The density that every elastic material may have. */
final class Density {
  static final Dimension ACCELERATION = Dimension.LENGTH.per(Dimension.TIME.power(2));

  static final Key<Field> KEY =
      Key.scalar(
              "density",
              Dimension.FORCE.per(ACCELERATION).per(Dimension.VOLUME),
              "The mass of a unit volume, for 'gravity' and 'spin'.")
          .atLeast(0)
          .optional("none");

  private Density() {}
}
