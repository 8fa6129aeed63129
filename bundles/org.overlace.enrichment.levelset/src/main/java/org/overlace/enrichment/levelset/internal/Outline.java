package org.overlace.enrichment.levelset.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.enrichment.levelset.internal.front.MeshLevel;
import org.overlace.enrichment.levelset.internal.front.Projection;
import org.overlace.enrichment.levelset.internal.front.Propagation;
import org.overlace.enrichment.levelset.internal.front.Reinitialisation;
import org.overlace.runtime.Lazy;
import org.overlace.runtime.Work;

/**
 * The level set of a hole or an inclusion: from its source, and then remade or moved on the mesh.
 */
final class Outline {
  private static final String NONE = "none";
  private static final Key<String> REINITIALIZE =
      Key.word(
              "reinitialize",
              List.of(NONE, "cut", "band"),
              "Puts the level set on the mesh as a distance, whose gradient is solved for in the cut cells, or in their neighbours too.")
          .optional("`band` with `image`, `speed` or `front_value`; else `none`");
  private static final Key<String> STOP =
      Key.word(
              "stop",
              List.of("change", "gradient"),
              "Whether that ends on the change of the gradient, or on its difference from 1.")
          .byDefault("change");
  private static final Key<Double> TOLERANCE =
      Key.real("tolerance", Dimension.NONE, "The mean change or difference at which it ends.")
          .above(0)
          .byDefault(1e-8);
  private static final Key<Double> FRONT_VALUE =
      Key.real(
              "front_value",
              Dimension.LENGTH,
              "The value that the distance gets on the front. The boundary is then this far inside it.")
          .byDefault(0.0);
  private static final Key<Field> SPEED =
      Key.scalar(
              "speed",
              Dimension.LENGTH.per(Dimension.TIME),
              "How fast the front moves outward along its normal, before the solve. It may use t.")
          .optional("at rest");
  private static final Key<Double> DURATION =
      Key.real("duration", Dimension.TIME, "How long it moves.")
          .atLeast(0)
          .optional("required with `speed`");
  private static final Key<Double> TIME_STEP =
      Key.real("time_step", Dimension.TIME, "The step of that motion.")
          .above(0)
          .optional("the time to cross half a cell");

  private Outline() {}

  /** The keys of a kind: those of its shape, its own, and those of the rarer steps. */
  static List<Key<?>> keysWith(Key<?>... own) {
    List<Key<?>> steps =
        List.of(REINITIALIZE, STOP, TOLERANCE, FRONT_VALUE, SPEED, DURATION, TIME_STEP);
    return Stream.of(Sources.KEYS, List.of(own), Images.KEYS, steps).flatMap(List::stream).toList();
  }

  static Field level(Settings settings, Site site) {
    boolean isImage = settings.has(Images.IMAGE);
    boolean moves = settings.has(SPEED);
    boolean needsDistance = isImage || moves || settings.has(FRONT_VALUE);
    String cells = settings.find(REINITIALIZE).orElse(needsDistance ? "band" : NONE);
    check(settings, !cells.equals(NONE));
    if (!isImage && cells.equals(NONE)) {
      return Sources.exact(settings, site);
    }
    Work work = site.context().work();
    var projection = new Lazy<>(() -> new Projection(site.geometry(), work));
    MeshLevel level =
        isImage ? Images.project(settings, site, projection.get()) : interpolated(settings, site);
    if (cells.equals(NONE)) {
      return level;
    }
    var distance =
        new Reinitialisation(
            cells.equals("band"), settings.get(STOP).equals("gradient"), settings.get(TOLERANCE));
    if (moves) {
      OptionalDouble step =
          settings.find(TIME_STEP).map(OptionalDouble::of).orElse(OptionalDouble.empty());
      if (isImage) {
        // A step at rest takes out the ripples that the pixels leave.
        level =
            new Propagation(Field.constant(0), 1, OptionalDouble.empty(), distance)
                .apply(level, projection.get(), site::warn, work);
      }
      level =
          new Propagation(settings.get(SPEED), settings.get(DURATION), step, distance)
              .apply(level, projection.get(), site::warn, work);
    }
    return distance.apply(level, work).plus(settings.get(FRONT_VALUE));
  }

  private static MeshLevel interpolated(Settings settings, Site site) {
    Field exact = Sources.exact(settings, site);
    Scrutiny.ofSmallPieces(exact, "It may be lost when the level set is put on the mesh.", site);
    return MeshLevel.interpolating(exact, site.geometry(), site.context().work());
  }

  private static void check(Settings settings, boolean isDistance) {
    Sources.requireOne(settings);
    Sources.requireFor(Images.KEYS, settings.has(Images.IMAGE), "'image'", settings);
    Sources.requireFor(List.of(DURATION, TIME_STEP), settings.has(SPEED), "'speed'", settings);
    Sources.requireFor(List.of(SPEED), settings.has(DURATION), "'duration'", settings);
    Sources.requireFor(
        List.of(STOP, TOLERANCE, FRONT_VALUE, SPEED),
        isDistance,
        "'reinitialize' to be cut or band",
        settings);
  }
}
