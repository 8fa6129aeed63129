package org.overlace.enrichment.levelset.internal;

import java.util.List;
import org.overlace.core.enrich.Cut;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;

/** A void where a level set is negative. */
public final class Hole implements Enricher {
  private static final Key<Field> PRESSURE =
      Key.scalar("pressure", Dimension.STRESS, "The pressure on its wall.").optional("none");

  @Override
  public List<Key<?>> keys() {
    return List.of(Outline.LEVEL_SET, PRESSURE);
  }

  @Override
  public boolean cutsVoids() {
    return true;
  }

  @Override
  public Detail detail(Settings settings, Site site) {
    Field level = settings.get(Outline.LEVEL_SET);
    return Detail.of().cutBy(new Cut.Hole(level, settings.find(PRESSURE).orElse(null)));
  }
}
