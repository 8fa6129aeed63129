package org.overlace.geometry;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some facets of a mesh, as flat simplices that can be searched and can cut polytopes. */
public final class Surface {
  /** Normals within about 45 degrees face the same way. */
  private static final double ALIGNED = 0.7;

  /** Rounding in files, for the size of a face. */
  private static final double MARGIN = 1e-6;

  /**
   * The nearest place on a surface.
   *
   * @param plane the surface's plane there, through the place and facing out
   */
  public record Hit(int facet, double distance, Plane plane) {
    public double[] point() {
      return plane.point();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Face(int facet, double[] vertices, Plane plane, double[] box) {
    double margin() {
      return MARGIN * Boxes.diagonal(box);
    }
  }

  /**
   * Hears of the part of a body that lies over a face, with the facet and the plane of that face.
   */
  @FunctionalInterface
  public interface Shadows {
    void visit(Convex part, int facet, Plane plane);
  }

  private record Task(Convex body, List<Face> faces) {}

  private final List<Face> faces = new ArrayList<>();
  private final BoxTree tree;

  public Surface(MeshGeometry geometry, int[] facets) {
    var boxes = new DoubleArrayList();
    int length = 3 * geometry.mesh().dimension();
    for (int facet : facets) {
      for (Shard shard : geometry.facetShards(facet)) {
        double[] simplices = shard.body().simplices();
        for (int at = 0; at < simplices.length; at += length) {
          double[] vertices = Arrays.copyOfRange(simplices, at, at + length);
          double[] tight = Boxes.around(vertices);
          double[] box = Boxes.grown(tight, MARGIN * Boxes.diagonal(tight));
          faces.add(new Face(facet, vertices, shard.planes()[0], box));
          boxes.addElements(boxes.size(), box);
        }
      }
    }
    tree = new BoxTree(boxes.toDoubleArray());
  }

  /** Whether the surface comes near a box. */
  public boolean nears(double[] box) {
    return tree.meeting(box).length > 0;
  }

  /** The nearest place within reach of a point. */
  public @Nullable Hit nearest(double[] point, double reach) {
    return nearest(point, reach, face -> true);
  }

  /** The nearest place within reach of a point where the surface faces as a normal does. */
  public @Nullable Hit nearestFacing(double[] point, double[] normal, double reach) {
    return nearest(point, reach, face -> Vectors.dot(face.plane.normal(), normal) > ALIGNED);
  }

  private @Nullable Hit nearest(double[] point, double reach, Predicate<Face> accepted) {
    int index =
        tree.nearest(
            point,
            reach,
            i ->
                accepted.test(faces.get(i))
                    ? Vectors.distance(point, Simplices.nearest(faces.get(i).vertices, point))
                    : Double.POSITIVE_INFINITY);
    if (index < 0) {
      return null;
    }
    Face face = faces.get(index);
    double[] place = Simplices.nearest(face.vertices, point);
    return new Hit(
        face.facet, Vectors.distance(point, place), Plane.through(place, face.plane.normal()));
  }

  /** The distance from a point to the surface; infinite if the surface is empty. */
  public double distance(double[] point) {
    Hit hit = nearest(point, Double.POSITIVE_INFINITY);
    return hit == null ? Double.POSITIVE_INFINITY : hit.distance();
  }

  /** Cuts a polytope into convex parts, none of which the surface crosses. */
  public List<Convex> split(Convex body) {
    var near = new ArrayList<Face>();
    Arrays.stream(tree.meeting(body.box())).forEach(i -> near.add(faces.get(i)));
    // Cutting in the tree's order would peel the body one slice at a time.
    Collections.shuffle(near, new Random(near.size()));
    var leaves = new ArrayList<Convex>();
    var tasks = new ArrayDeque<>(List.of(new Task(body, near)));
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      int first = 0;
      while (first < task.faces.size() && !crosses(task.faces.get(first), task.body)) {
        first++;
      }
      if (first == task.faces.size()) {
        leaves.add(task.body);
        continue;
      }
      Plane plane = task.faces.get(first).plane;
      List<Face> rest = task.faces.subList(first + 1, task.faces.size());
      for (Plane side : List.of(plane, plane.flipped())) {
        Convex half = Objects.requireNonNull(task.body.clip(side));
        double[] box = half.box();
        tasks.push(new Task(half, rest.stream().filter(f -> Boxes.meet(box, f.box, 0)).toList()));
      }
    }
    return leaves;
  }

  private static boolean crosses(Face face, Convex body) {
    if (body.sides(face.plane) != Convex.BOTH) {
      return false;
    }
    // A facet may pass exactly between two faces, and must still be cut by one of them.
    boolean isFacet = body.dimension() < face.vertices.length / 3;
    Convex shadowed = body.clip(prism(face, face.plane.normal(), isFacet ? face.margin() : 0));
    return shadowed != null && shadowed.sides(face.plane) == Convex.BOTH;
  }

  /**
   * Visits the parts of another mesh's facet that lie over or under a face of this surface which
   * faces the same way, with that face's facet. The parts do not overlap.
   */
  public void project(Convex body, double[] normal, double reach, Shadows visitor) {
    for (int index : tree.meeting(Boxes.grown(body.box(), reach))) {
      Face face = faces.get(index);
      if (Vectors.dot(face.plane.normal(), normal) > ALIGNED) {
        Convex part = body.clip(prism(face, normal, 0));
        if (part != null) {
          visitor.visit(part, face.facet, face.plane);
        }
      }
    }
  }

  /**
   * Cuts a facet along the shadow of the line where this surface meets another. Faces that lie in
   * the facet, and not a little over or under it, cast none.
   */
  public List<Convex> splitByShadows(Convex body, double[] normal, double reach, Surface other) {
    List<Convex> leaves = List.of(body);
    for (int index : tree.meeting(Boxes.grown(body.box(), reach))) {
      Face face = faces.get(index);
      if (Vectors.dot(face.plane.normal(), normal) > ALIGNED
          && body.largestHeight(face.plane) > face.margin() / 100) {
        Plane[] sides = prism(face, face.plane.normal(), 0);
        for (int i = 0; i < sides.length; i++) {
          Plane side = sides[i];
          if (other.nearest(Vectors.mean(Simplices.without(face.vertices, i)), face.margin())
              != null) {
            leaves = leaves.stream().flatMap(leaf -> halves(leaf, side)).toList();
          }
        }
      }
    }
    return leaves;
  }

  private static Stream<Convex> halves(Convex body, Plane plane) {
    return body.sides(plane) == Convex.BOTH
        ? Stream.of(plane, plane.flipped()).map(side -> Objects.requireNonNull(body.clip(side)))
        : Stream.of(body);
  }

  /** The sides of the prism that a face sweeps along a direction, moved out by a margin. */
  private static Plane[] prism(Face face, double[] direction, double margin) {
    int corners = face.vertices.length / 3;
    var sides = new Plane[corners == 1 ? 0 : corners];
    for (int i = 0; i < sides.length; i++) {
      double[] side = Simplices.without(face.vertices, i);
      double[] along =
          corners == 2 ? new double[] {0, 0, 1} : Vectors.minus(Vectors.point(side, 1), side);
      double[] normal = Vectors.unit(Vectors.cross(along, direction));
      double[] outward =
          Plane.through(side, normal).awayFrom(Vectors.point(face.vertices, i)).normal();
      sides[i] = Plane.through(Vectors.plus(side, margin, outward), outward);
    }
    return sides;
  }
}
