package org.overlace.coupling.arlequin.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.Placement;
import org.overlace.fem.Body;
import org.overlace.fem.Share;
import org.overlace.geometry.BoxTree;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * The patch's weight: 0 on the glue boundary, and rising with the distance from it to 1. It is 1 at
 * every vertex of a cell that leaves the base, because there the patch must carry everything.
 */
final class GlueZone {
  private static final double BASE_CELLS = 2;

  /** The default width takes at most this share of the way to the patch's core or first detail. */
  private static final double MOST_OF_DEPTH = 0.5;

  /** Below this many cells of the base, rounding aside, the base cannot follow the blend. */
  private static final double NARROW = 0.999;

  private static final double ROUNDING = 1e-6;

  private final Body patch;
  private final Mesh mesh;
  private final Placement placement;
  private final double[] distances;
  private final double width;
  private final Share share;

  GlueZone(Joint.Site site, Placement placement, Settings settings) {
    this.placement = placement;
    patch = site.first();
    mesh = patch.mesh();
    distances = distancesFromGlue(site.work());
    boolean isNamed = !placement.zone().isEmpty();
    if (isNamed && settings.has(Arlequin.WIDTH)) {
      throw new ModelException(
          settings.location(Arlequin.WIDTH),
          "The glue zone is named by its cells, so it takes no 'width'.");
    }
    width =
        isNamed
            ? depth(placement.zone().stream())
            : settings.find(Arlequin.WIDTH).orElseGet(this::defaultWidth);
    double[] weights = ramp(isNamed, site.work());
    var ramp = new Share(mesh, (cell, vertex) -> weights[mesh.node(cell, vertex)]);
    boolean isConstant = settings.get(Arlequin.WEIGHTS).equals(Arlequin.CONSTANT);
    share = isConstant ? new Share(mesh, (cell, vertex) -> ramp.isWhole(cell) ? 1 : 0.5) : ramp;
    check(site, settings);
  }

  double width() {
    return width;
  }

  /** Whether the patch takes all the energy from any of the base. */
  boolean hasFreeZone() {
    return Double.isFinite(placement.clearance())
        || IntStream.range(0, mesh.cellCount())
            .anyMatch(cell -> share.isWhole(cell) && !placement.cover().protrudes(cell));
  }

  Share share() {
    return share;
  }

  private double[] distancesFromGlue(Work work) {
    var onGlue = new BitSet();
    Arrays.stream(placement.cover().glueFacets())
        .forEach(facet -> Arrays.stream(mesh.facetNodes(facet)).forEach(onGlue::set));
    int[] vertices =
        vertices(IntStream.range(0, mesh.cellCount())).filter(node -> !onGlue.get(node)).toArray();
    var found = new double[mesh.nodeCount()];
    work.forEach(
        vertices.length,
        i ->
            found[vertices[i]] =
                placement.cover().glue().distance(patch.geometry().points(vertices[i])));
    return found;
  }

  private IntStream vertices(IntStream cells) {
    var nodes = new BitSet();
    cells.forEach(
        cell ->
            IntStream.range(0, mesh.type(cell).vertexCount())
                .forEach(i -> nodes.set(mesh.node(cell, i))));
    return nodes.stream();
  }

  private double depth(IntStream cells) {
    return vertices(cells).mapToDouble(node -> distances[node]).max().orElse(0);
  }

  private double defaultWidth() {
    double cellSize = placement.baseCellSize();
    double depth = depth(IntStream.range(0, mesh.cellCount()));
    double clearOfDetail = Math.max(cellSize, MOST_OF_DEPTH * placement.clearance());
    return Math.min(BASE_CELLS * cellSize, Math.min(MOST_OF_DEPTH * depth, clearOfDetail));
  }

  /** The weight at each node. It rises faster where a cell that must have it all is nearer. */
  private double[] ramp(boolean isNamed, Work work) {
    IntPredicate isFull =
        cell -> placement.cover().protrudes(cell) || (isNamed && !placement.zone().get(cell));
    int[] full = vertices(IntStream.range(0, mesh.cellCount()).filter(isFull)).toArray();
    var boxes = new double[6 * full.length];
    Arrays.setAll(boxes, i -> mesh.coordinate(full[i / 6], i % 3));
    var tree = new BoxTree(boxes);
    var weights = new double[mesh.nodeCount()];
    work.forEach(
        weights.length,
        node -> {
          double[] point = patch.geometry().points(node);
          IntToDoubleFunction distanceTo =
              i -> Vectors.distance(point, patch.geometry().points(full[i]));
          int nearest = tree.nearest(point, width, distanceTo);
          double toFull = nearest < 0 ? width : distanceTo.applyAsDouble(nearest);
          double weight =
              toFull == 0 ? 1 : distances[node] / Math.min(width, distances[node] + toFull);
          weights[node] = weight > 1 - ROUNDING ? 1 : weight;
        });
    return weights;
  }

  private void check(Joint.Site site, Settings settings) {
    if (IntStream.range(0, mesh.cellCount())
        .allMatch(cell -> share.isWhole(cell) || share.isZero(cell))) {
      throw new ModelException(
          settings.location(),
          ("'%s' has no glue zone: each of its cells leaves the base, or has all its vertices on the glue"
                  + " boundary. Refine the patch, or let it overlap the base further.")
              .formatted(patch.name()));
    }
    if (IntStream.range(0, mesh.cellCount()).noneMatch(share::isWhole)) {
      site.warn(
          "The glue zone fills all of '%s', so its results are blended with the base's everywhere. Choose a smaller 'width'."
              .formatted(patch.name()));
    } else if (width > placement.clearance()) {
      site.warn(
          ("The glue zone of '%s' is %s wide, and reaches a void or another material %s from the glue boundary."
                  + " Results there are blended with the base's. Enlarge the patch, or choose a smaller 'width'.")
              .formatted(patch.name(), Words.number(width), Words.number(placement.clearance())));
    }
    if (width < NARROW * placement.baseCellSize()) {
      site.warn(
          ("The glue zone of '%s' is %s wide, less than one cell of the base (%s), which costs accuracy."
                  + " Refine the base, or make room for a wider zone.")
              .formatted(
                  patch.name(), Words.number(width), Words.number(placement.baseCellSize())));
    }
  }
}
