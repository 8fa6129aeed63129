package org.overlace.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.overlace.mesh.Mesh;

/**
 * The supermesh of two surfaces that face each other. Each facet of the first is cut by the shadows
 * of the second's facets along its own normal, so its parts never overlap, whatever the gaps.
 */
public final class Abutment {
  /** Flat faces may be this far apart, for the size of the smaller cell across them. */
  private static final double OF_CELL = 0.025;

  private static final double NEGLIGIBLE = 1e-12;

  /**
   * A convex part of a facet of the first surface, over one facet of the second.
   *
   * @param gap the largest distance between the two there
   */
  public record Part(Shard shard, Convex body, int otherFacet, double gap) {}

  private final MeshGeometry first;
  private final MeshGeometry second;
  private final Surface surface;
  private final OptionalDouble tolerance;
  private final double reach;

  /**
   * Prepares to lay facets of one mesh on some facets of another.
   *
   * @param tolerance the largest gap to bridge; without it, that follows the local facets
   */
  public Abutment(
      MeshGeometry first, MeshGeometry second, int[] secondFacets, OptionalDouble tolerance) {
    this.first = first;
    this.second = second;
    this.tolerance = tolerance;
    surface = new Surface(second, secondFacets);
    reach = tolerance.orElseGet(() -> first.mostSlack() + second.mostSlack());
  }

  /** The parts of a facet of the first mesh that touch the second surface. */
  public List<Part> parts(int facet) {
    var parts = new ArrayList<Part>();
    for (Shard shard : first.facetShards(facet)) {
      double[] inward = Vectors.plus(new double[3], -1, shard.normal());
      surface.project(
          shard.body(),
          inward,
          reach,
          (body, other, plane) -> {
            double gap = Math.abs(plane.height(body.centre(), 0));
            if (body.measure() > NEGLIGIBLE * shard.body().measure()
                && bridges(gap, facet, other, inward)) {
              parts.add(new Part(shard, body, other, body.largestHeight(plane)));
            }
          });
    }
    return parts;
  }

  private boolean bridges(double gap, int facet, int other, double[] normal) {
    if (tolerance.isPresent()) {
      return gap <= tolerance.getAsDouble() * (1 + 1e-9);
    }
    if (gap <= 1e-9 * reach) {
      return true;
    }
    double depth =
        Math.min(
            first.extent(Mesh.cellOfFacet(facet), normal),
            second.extent(Mesh.cellOfFacet(other), normal));
    return gap <= OF_CELL * depth || gap <= first.slack(facet) + second.slack(other);
  }

  /**
   * The distance from a facet's centre to where the second surface faces it; infinite if nowhere.
   */
  public double distance(int facet) {
    Plane plane = first.facetPlane(facet);
    Surface.Hit hit =
        surface.nearestFacing(plane.point(), plane.flipped().normal(), Double.POSITIVE_INFINITY);
    return hit == null ? Double.POSITIVE_INFINITY : hit.distance();
  }

  /** Those of some facets that may reach a box, given the largest gap to bridge. */
  public static int[] near(MeshGeometry geometry, int[] facets, double[] box, double reach) {
    return Arrays.stream(facets)
        .filter(
            facet -> Boxes.meet(Boxes.grown(geometry.box(Mesh.cellOfFacet(facet)), reach), box, 0))
        .toArray();
  }
}
