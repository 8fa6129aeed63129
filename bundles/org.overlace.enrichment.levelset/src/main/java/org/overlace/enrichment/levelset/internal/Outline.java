package org.overlace.enrichment.levelset.internal;

import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;

/** The keys that say where a hole or an inclusion is. */
final class Outline {
  static final Key<Field> LEVEL_SET =
      Key.scalar("level_set", Dimension.LENGTH, "A formula that is negative inside.");

  private Outline() {}
}
