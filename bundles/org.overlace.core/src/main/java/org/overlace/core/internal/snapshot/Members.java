package org.overlace.core.internal.snapshot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.internal.Selection;
import org.overlace.core.problem.Region;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Plane;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/**
 * Finds the points of a part that belong to a region. The region is one of the part's own mesh, in
 * which a cut cell of the shown mesh is known by its id.
 */
record Members(Points points, Region region) {
  private static final double ON_FACET = 1e-6;

  /** At a change of material, a region of cells has only its own side. */
  BitSet find() {
    var wanted = new BitSet();
    Mesh shown = points.mesh();
    Mesh own = region.part().mesh();
    boolean isCut = shown.nodeCount() > own.nodeCount() || shown.cellCount() > own.cellCount();
    Map<Long, List<Integer>> further =
        IntStream.range(own.cellCount(), shown.cellCount())
            .boxed()
            .collect(Collectors.groupingBy(shown::cellId));
    IntFunction<IntStream> pointsOf =
        cell ->
            Stream.concat(
                    Stream.of(cell), further.getOrDefault(own.cellId(cell), List.of()).stream())
                .flatMapToInt(
                    each ->
                        IntStream.range(0, shown.type(each).nodeCount())
                            .map(local -> points.point(each, local)));
    if (region.cells().length > 0) {
      Arrays.stream(region.cells()).flatMap(pointsOf).forEach(wanted::set);
      return wanted;
    }
    BitSet nodes = Selection.bits(region.nodes());
    IntStream.range(0, points.count())
        .filter(point -> nodes.get(points.node(point)))
        .forEach(wanted::set);
    var place = new CellPoint(own);
    for (int facet : isCut ? region.facets() : new int[0]) {
      int cell = Mesh.cellOfFacet(facet);
      Plane plane = ReferenceCell.of(own.type(cell)).plane(Mesh.localFacet(facet));
      for (int point :
          pointsOf.apply(cell).filter(each -> points.node(each) >= own.nodeCount()).toArray()) {
        place.enter(cell).reach(Vectors.point(shown.coordinates(), points.node(point)));
        if (Math.abs(plane.height(place.reference(), 0)) < ON_FACET) {
          wanted.set(point);
        }
      }
    }
    return wanted;
  }
}
