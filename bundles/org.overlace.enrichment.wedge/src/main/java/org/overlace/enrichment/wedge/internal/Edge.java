package org.overlace.enrichment.wedge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.overlace.core.ModelException;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Coordinates;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;

/** The singular functions along a straight edge of a solid: those of a corner, and mode III. */
public final class Edge extends Corner {
  private static final Key<List<Field>> AXIS =
      Key.vector("axis", Dimension.NONE, "The direction of the edge.").optional("that of the mesh");

  @Override
  public List<Key<?>> keys() {
    var keys = new ArrayList<>(super.keys());
    keys.add(1, AXIS);
    return keys;
  }

  @Override
  Optional<double[]> axis(Settings settings, Site site) {
    if (site.mesh().dimension() != 3) {
      throw new ModelException(
          settings.location(), "'edge' is for solids. A plane part takes 'corner'.");
    }
    return settings.find(AXIS).map(given -> Coordinates.direction(settings, AXIS));
  }
}
