package org.overlace.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.mesh.CellType;

/** The reference cell of a type: its centre, its facets' planes and its division into simplices. */
public final class ReferenceCell {
  private static final Map<CellType, ReferenceCell> ALL = new EnumMap<>(CellType.class);

  static {
    for (CellType type : CellType.values()) {
      ALL.put(type, new ReferenceCell(type));
    }
  }

  /** The halves of a simplex, by dimension. Each vertex is the middle of two of the parent's. */
  private static final String[] HALVES = {
    "00",
    "00 01,01 11",
    "00 01 02,01 11 12,02 12 22,01 12 02",
    "00 01 02 03,01 11 12 13,02 12 22 23,03 13 23 33,"
        + "01 02 03 13,01 02 12 13,02 03 13 23,02 12 13 23"
  };

  private final CellType type;
  private final double[] centre;
  private final double measure;
  private final Plane[] planes;
  private final Map<List<Integer>, List<double[]>> divisions = new ConcurrentHashMap<>();

  private ReferenceCell(CellType type) {
    this.type = type;
    centre = Vectors.mean(points(IntStream.range(0, type.vertexCount()).toArray()));
    planes = new Plane[type.facetCount()];
    for (int facet = 0; facet < planes.length; facet++) {
      planes[facet] =
          Plane.ofFacet(type.dimension(), facetVertices(facet), 0, 1, 2).awayFrom(centre);
    }
    measure =
        cellSimplices().stream().mapToDouble(s -> Simplices.measure(type.dimension(), s, 0)).sum();
  }

  public static ReferenceCell of(CellType type) {
    return Objects.requireNonNull(ALL.get(type));
  }

  /** The mean of the vertices. */
  public double[] centre() {
    return centre;
  }

  /** The length, area or volume. */
  public double measure() {
    return measure;
  }

  /** The plane of a facet, with its normal pointing out. */
  public Plane plane(int facet) {
    return planes[facet];
  }

  /** How far a reference point is outside the cell; negative inside. */
  public double excess(double[] point) {
    double excess = Double.NEGATIVE_INFINITY;
    for (Plane plane : planes) {
      excess = Math.max(excess, plane.height(point, 0));
    }
    return excess;
  }

  /** The reference coordinates of some nodes. */
  public double[] points(int[] nodes) {
    var points = new double[3 * nodes.length];
    Arrays.setAll(points, i -> type.referenceNode(nodes[i / 3], i % 3));
    return points;
  }

  /** The reference coordinates of a facet's vertices. */
  public double[] facetVertices(int facet) {
    return points(Arrays.copyOf(type.facetNodes(facet), type.facetType(facet).vertexCount()));
  }

  /**
   * Simplices that fill the cell, or one facet, halved a number of times. A quadrilateral is split
   * at its centre, so that two cells divide a shared facet alike whatever their numbering.
   *
   * @param facet negative for the whole cell
   */
  public List<double[]> simplices(int facet, int halvings) {
    return divisions.computeIfAbsent(List.of(facet, halvings), key -> divide(facet, halvings));
  }

  private List<double[]> divide(int facet, int halvings) {
    List<double[]> simplices = facet < 0 ? cellSimplices() : facetSimplices(facet);
    for (int i = 0; i < halvings; i++) {
      simplices = simplices.stream().flatMap(ReferenceCell::halves).toList();
    }
    return simplices;
  }

  private List<double[]> cellSimplices() {
    if (type.vertexCount() == type.dimension() + 1) {
      return List.of(points(IntStream.range(0, type.vertexCount()).toArray()));
    }
    return IntStream.range(0, type.facetCount())
        .mapToObj(this::facetSimplices)
        .flatMap(List::stream)
        .map(side -> join(side, centre))
        .toList();
  }

  private List<double[]> facetSimplices(int facet) {
    double[] corners = facetVertices(facet);
    if (corners.length < 12) {
      return List.of(corners);
    }
    return IntStream.range(0, 4)
        .mapToObj(i -> join(Vectors.point(corners, i), Vectors.point(corners, (i + 1) % 4)))
        .map(side -> join(side, Vectors.mean(corners)))
        .toList();
  }

  private static Stream<double[]> halves(double[] simplex) {
    return Arrays.stream(HALVES[simplex.length / 3 - 1].split(","))
        .map(
            pairs -> {
              var half = new double[simplex.length];
              for (int i = 0; i < half.length; i++) {
                int first = pairs.charAt(i / 3 * 3) - '0';
                int second = pairs.charAt(i / 3 * 3 + 1) - '0';
                half[i] = (simplex[3 * first + i % 3] + simplex[3 * second + i % 3]) / 2;
              }
              return half;
            });
  }

  private static double[] join(double[] points, double[] more) {
    return DoubleStream.concat(Arrays.stream(points), Arrays.stream(more)).toArray();
  }
}
