package org.overlace.core.problem;

import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Physics;

/**
 * Loads on a region.
 *
 * @param settings values of {@link #REPLACE} and of the {@link Physics#loadKeys()} of its part
 */
public record Load(Region region, Settings settings) {
  /** A key of every load. */
  public static final Key<Boolean> REPLACE =
      Key.flag(
              "replace",
              "Whether this load on a patch takes the place of one of the same kind that the"
                  + " patch inherits there, or adds to it.")
          .optional("required where the two meet");
}
