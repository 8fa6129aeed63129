package org.overlace.enrichment.crack.internal;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Settings;
import org.overlace.geometry.Vectors;

/** Checks that the ends of a path are either clear tips or clear mouths. */
record Ends(Polyline path, Settings settings, Site site) {
  /** In cells: how near a tip may be to another crack or an edge, and to its own path. */
  private static final double NEAREST = 0.5;

  private static final double NEAREST_TO_ITSELF = 4;
  private static final int SAMPLES = 16;

  void check() {
    for (Front.Frame mouth : path.mouths()) {
      questionMouth(mouth);
    }
    for (Front tip : path.fronts()) {
      double[] point = tip.nearest(new double[3]).origin();
      double size = site.cellSize(point);
      if (tip.clearance() < NEAREST_TO_ITSELF * size) {
        throw refusal(
            "The tip at %s comes within four cells of its own path. Refine the mesh there.", point);
      }
      if (otherPaths().anyMatch(other -> other.distance(point) < NEAREST * size)) {
        throw refusal(
            "The tip at %s lies on another crack, and would pin it. Make one 'path' of the two, or carry this one across the other.",
            point);
      }
      boolean isCrowded =
          IntStream.range(0, SAMPLES)
              .mapToObj(
                  i ->
                      new double[] {
                        Math.cos(2 * Math.PI * i / SAMPLES), Math.sin(2 * Math.PI * i / SAMPLES), 0
                      })
              .anyMatch(
                  direction ->
                      !Shapes.isMaterial(site, Vectors.plus(point, NEAREST * size, direction)));
      if (isCrowded) {
        site.warn(
            "The path ends at %s, less than half a cell from an edge, and leaves a ligament that holds the faces together. For a mouth, carry it past the edge."
                .formatted(Words.vector(point, 2)));
      }
    }
  }

  private ModelException refusal(String text, double[] point) {
    return new ModelException(
        settings.location(Shapes.PATH), text.formatted(Words.vector(point, 2)));
  }

  private Stream<Polyline> otherPaths() {
    return site.context().problem().enrichments().stream()
        .filter(other -> other.part().name().equals(site.part().name()) && Shapes.isPath(other))
        .map(other -> other.kind().settings())
        .filter(other -> !other.equals(settings))
        .map(other -> new Polyline(Shapes.distinctPoints(other), (end, ahead) -> false));
  }

  /** The cell of a mouth is cut right through, also where material begins again. */
  private void questionMouth(Front.Frame mouth) {
    double size = site.cellSize(mouth.origin());
    if (IntStream.rangeClosed(2, SAMPLES)
        .anyMatch(
            i ->
                Shapes.isMaterial(
                    site, Vectors.plus(mouth.origin(), i * size / SAMPLES, mouth.ahead())))) {
      site.warn(
          "There is material within a cell beyond the crack's mouth at %s, and it may be cut too. Refine the mesh there."
              .formatted(Words.vector(mouth.origin(), 2)));
    }
  }
}
