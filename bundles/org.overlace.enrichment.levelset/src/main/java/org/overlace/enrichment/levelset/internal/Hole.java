package org.overlace.enrichment.levelset.internal;

import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.core.enrich.Cut;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.result.Figure;
import org.overlace.enrichment.levelset.internal.round.Balls;
import org.overlace.enrichment.levelset.internal.round.HoleSpaces;
import org.overlace.enrichment.levelset.internal.round.Selection;

/** A void where a level set is negative. */
public final class Hole implements Enricher {
  private static final String NONE = "none";
  private static final Key<Field> PRESSURE =
      Key.scalar("pressure", Dimension.STRESS, "The pressure on its wall.").optional("none");
  private static final Key<String> FUNCTIONS =
      Key.word(
              "functions",
              List.of(NONE, "free", "all"),
              "The known fields to add around circles or spheres: those that leave the wall free, or all that grow and decay.")
          .byDefault(NONE);
  private static final Key<Integer> ORDER =
      Key.whole("order", "The highest degree of those fields, far from the hole.")
          .atLeast(1)
          .atMost(8)
          .byDefault(1);
  private static final Key<Double> REACH =
      Key.real("reach", Dimension.LENGTH, "How far from the wall nodes get them.")
          .atLeast(0)
          .optional("twice the radius");
  private static final Key<Boolean> LOGARITHM =
      Key.flag(
              "logarithm",
              "Whether to add the fields of a net flux or force through the wall: ln r, or in 3D 1/r.")
          .byDefault(false);

  @Override
  public List<Key<?>> keys() {
    return Outline.keysWith(PRESSURE, FUNCTIONS, ORDER, REACH, LOGARITHM);
  }

  @Override
  public List<Figure> figures() {
    return Measures.FIGURES;
  }

  @Override
  public boolean cutsVoids() {
    return true;
  }

  @Override
  public Detail detail(Settings settings, Site site) {
    boolean hasFunctions = !settings.get(FUNCTIONS).equals(NONE);
    Sources.requireFor(
        List.of(ORDER, REACH, LOGARITHM), hasFunctions, "'functions' to be free or all", settings);
    Field level = Outline.level(settings, site);
    List<LocalSpace> spaces = hasFunctions ? spaces(level, settings, site) : List.of();
    Scrutiny.of(level, !hasFunctions, site);
    return Detail.of(spaces)
        .cutBy(new Cut.Hole(level, settings.find(PRESSURE).orElse(null)))
        .measuredBy(Measures.of(level, site));
  }

  private static List<LocalSpace> spaces(Field level, Settings settings, Site site) {
    if (!(level instanceof Balls holes)) {
      throw new ModelException(
          settings.location(FUNCTIONS),
          "'functions' needs 'circles', 'spheres' or 'list', neither moved nor reinitialized.");
    }
    var selection =
        new Selection(
            settings.get(ORDER),
            settings.get(FUNCTIONS).equals("free"),
            settings.get(LOGARITHM),
            settings.has(PRESSURE));
    return HoleSpaces.of(
        holes, selection, hole -> settings.find(REACH).orElse(2 * hole.radius()), site);
  }
}
