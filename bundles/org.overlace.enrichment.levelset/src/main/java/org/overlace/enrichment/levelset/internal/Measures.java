package org.overlace.enrichment.levelset.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.enrich.Gauge;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.result.Figure;
import org.overlace.enrichment.levelset.internal.front.CellField;
import org.overlace.enrichment.levelset.internal.front.Census;
import org.overlace.enrichment.levelset.internal.front.Front;
import org.overlace.runtime.Lazy;

/** The figures of a hole or an inclusion, which depend on its level set alone. */
final class Measures implements Gauge.Reading {
  static final List<Figure> FIGURES =
      List.of(
          new Figure(
              "measure",
              Dimension.NONE,
              "The length, area or volume of the part that is inside, without its thickness."),
          new Figure("fraction", Dimension.NONE, "The share of the part that is inside."),
          new Figure("pieces", Dimension.NONE, "The number of separate pieces of the inside."),
          new Figure(
              "gradient_error",
              Dimension.NONE,
              "The mean difference of the level set's slope from 1, in the cut cells."),
          new Figure(
              "level",
              Dimension.LENGTH,
              "The level set at a point of the material, as in `at(NAME.level, (0, 0))`."));

  private final Field level;
  private final Site site;
  private final Lazy<Census> census;

  private Measures(Field level, Site site) {
    this.level = level;
    this.site = site;
    census =
        new Lazy<>(() -> new Census(CellField.of(level), site.geometry(), site.context().work()));
  }

  static Gauge of(Field level, Site site) {
    var measures = new Measures(level, site);
    return solved -> measures;
  }

  @Override
  public double figure(String name, double @Nullable [] place) {
    return switch (name) {
      case "measure" -> census.get().measure();
      case "fraction" -> census.get().fraction();
      case "pieces" -> census.get().pieces().size();
      case "gradient_error" ->
          new Front(CellField.of(level), site.geometry(), site.context().work()).gradientError();
      default -> levelAt(place);
    };
  }

  private double levelAt(double @Nullable [] place) {
    if (place == null) {
      throw new ModelException(
          Location.NONE, "'level' needs a point, as in at(NAME.level, (0, 0)).");
    }
    if (site.geometry().locateNear(place) < 0) {
      throw new ModelException(
          Location.NONE,
          "The point %s is not in '%s'."
              .formatted(Words.vector(place, site.mesh().dimension()), site.part().name()));
    }
    return level.at(place);
  }
}
