package org.overlace.core.internal.cut;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Shard;
import org.overlace.mesh.Mesh;

/** The curved simplices that fill a cell, a facet or a piece. */
public final class Tiling {
  private Tiling() {}

  /** Those of a whole cell, or of one facet of it. */
  public static List<CurvedSimplex> of(MeshGeometry geometry, int cell, int facet) {
    Mesh mesh = geometry.mesh();
    int dimension = mesh.dimension() - (facet == Piece.CELL ? 0 : 1);
    if (dimension > 0 && geometry.isFlat(cell)) {
      Shard[] shards =
          facet == Piece.CELL
              ? geometry.shards(cell)
              : geometry.facetShards(Mesh.facet(cell, facet));
      return Arrays.stream(shards)
          .flatMap(shard -> each(shard.body().simplices(), dimension))
          .map(CurvedSimplex::straight)
          .toList();
    }
    return mapped(mesh, cell, ReferenceCell.of(mesh.type(cell)).simplices(facet, 0).stream());
  }

  /** Those of a piece that is no set of points. */
  public static List<CurvedSimplex> of(Piece piece) {
    Layer top = piece.top();
    return switch (piece.form()) {
      case PHYSICAL -> each(piece.data(), piece.dimension()).map(CurvedSimplex::straight).toList();
      case REFERENCE ->
          mapped(top.body().mesh(), top.cell(), each(piece.data(), piece.dimension()));
      default -> of(top.body().geometry(), top.cell(), piece.facet());
    };
  }

  private static Stream<double[]> each(double[] simplices, int dimension) {
    int length = 3 * (dimension + 1);
    return IntStream.range(0, simplices.length / length)
        .mapToObj(i -> Arrays.copyOfRange(simplices, i * length, (i + 1) * length));
  }

  private static List<CurvedSimplex> mapped(Mesh mesh, int cell, Stream<double[]> references) {
    CellPoint point = new CellPoint(mesh).enter(cell);
    return references
        .map(simplex -> CurvedSimplex.mapped(simplex, place -> point.moveTo(place, 0).position()))
        .toList();
  }
}
