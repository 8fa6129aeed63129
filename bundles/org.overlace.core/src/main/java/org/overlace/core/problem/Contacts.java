package org.overlace.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.overlace.core.spi.Contact;
import org.overlace.geometry.Abutment;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Surface;

/** Finds out how parts meet, for couplings that name no method or no parts. */
public final class Contacts {
  private Contacts() {}

  /**
   * How a coupling's regions meet. Where they do not, it is what the regions suggest, so that the
   * method's own error can say what is wrong.
   */
  public static Contact between(Region first, Region second) {
    if (second.cells().length == 0) {
      return Contact.TOUCH;
    }
    var one = MeshGeometry.coarse(first.part().mesh());
    var other = MeshGeometry.coarse(second.part().mesh());
    return touch(one, other) && !overlap(one, other) ? Contact.TOUCH : Contact.OVERLAP;
  }

  /** The pairs of parts that touch and do not overlap, each with the finer mesh first. */
  public static List<List<Part>> touchingPairs(List<Part> parts) {
    List<MeshGeometry> geometries =
        parts.stream().map(part -> MeshGeometry.coarse(part.mesh())).toList();
    var pairs = new ArrayList<List<Part>>();
    for (int i = 0; i < parts.size(); i++) {
      for (int j = i + 1; j < parts.size(); j++) {
        MeshGeometry one = geometries.get(i);
        MeshGeometry other = geometries.get(j);
        if (touch(one, other) && !overlap(one, other)) {
          boolean isFiner = touchingNodes(one, other) > touchingNodes(other, one);
          pairs.add(
              isFiner ? List.of(parts.get(i), parts.get(j)) : List.of(parts.get(j), parts.get(i)));
        }
      }
    }
    return pairs;
  }

  private static boolean touch(MeshGeometry one, MeshGeometry other) {
    return one.mesh().dimension() == other.mesh().dimension()
        && touching(one, other).findAny().isPresent();
  }

  private static long touchingNodes(MeshGeometry one, MeshGeometry other) {
    return touching(one, other)
        .flatMap(facet -> Arrays.stream(one.mesh().facetNodes(facet)))
        .distinct()
        .count();
  }

  private static IntStream touching(MeshGeometry one, MeshGeometry other) {
    double reach = one.mostSlack() + other.mostSlack();
    int[] own = Abutment.near(one, one.mesh().topology().boundaryFacets(), other.box(), reach);
    int[] facing = Abutment.near(other, other.mesh().topology().boundaryFacets(), one.box(), reach);
    var abutment = new Abutment(one, other, facing, OptionalDouble.empty());
    return Arrays.stream(own)
        .filter(
            facet ->
                abutment.parts(facet).stream()
                    .anyMatch(
                        part -> part.body().measure() > 1e-6 * part.shard().body().measure()));
  }

  private static boolean overlap(MeshGeometry one, MeshGeometry other) {
    return reachesInto(one, other) || reachesInto(other, one);
  }

  /** Two meshes of one curved surface reach a little into each other, and still only touch. */
  private static boolean reachesInto(MeshGeometry one, MeshGeometry other) {
    var point = new CellPoint(one.mesh());
    int inside = 0;
    for (int cell = 0; cell < one.mesh().cellCount(); cell++) {
      double[] centre = point.enter(cell).position();
      if (Boxes.meet(Boxes.around(centre), other.box(), 0) && other.locate(centre) >= 0) {
        Surface.Hit hit = other.boundary().nearest(centre, other.mostSlack() + one.mostSlack());
        inside++;
        if (hit == null
            || hit.distance() > other.slack(hit.facet()) + one.mostSlack()
            || 2 * inside > one.mesh().cellCount()) {
          return true;
        }
      }
    }
    return false;
  }
}
