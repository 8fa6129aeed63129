package org.overlace.enrichment.levelset.internal;

import java.util.List;
import org.overlace.core.enrich.Cut;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Material;
import org.overlace.core.result.Figure;

/** Another material where a level set is negative. */
public final class Inclusion implements Enricher {
  private static final Key<Material> MATERIAL =
      Key.named("material", Material.class, "What it is made of.");

  @Override
  public List<Key<?>> keys() {
    return Outline.keysWith(MATERIAL);
  }

  @Override
  public List<Figure> figures() {
    return Measures.FIGURES;
  }

  @Override
  public Detail detail(Settings settings, Site site) {
    Field level = Outline.level(settings, site);
    Scrutiny.of(level, true, site);
    return Detail.of(Ramps.along(level, site.mesh()))
        .cutBy(new Cut.Inclusion(level, settings.get(MATERIAL)))
        .measuredBy(Measures.of(level, site));
  }
}
