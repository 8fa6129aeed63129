package org.overlace.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * A convex polytope of any dimension up to three, in space. It is immutable. A vertex within its
 * tolerance of a plane counts as on it, so that coincident nodes and faces leave no slivers.
 */
public abstract sealed class Convex permits Polygon, Polyhedron {
  private static final double OF_SIZE = 1e-12;
  private static final double OF_COORDINATES = 8e-15;

  /** Simplices smaller than this share of the polytope come from repeated vertices. */
  private static final double NEGLIGIBLE = 1e-13;

  /** One of some planes has the whole polytope in front of it. */
  private static final long APART = -1;

  final double[] points;
  final double tolerance;

  /** Computed on first use. Threads that race write the same value. */
  private volatile double measure = -1;

  Convex(double[] points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
  }

  /** A simplex of any dimension. */
  public static Convex simplex(double[] vertices) {
    return vertices.length == 12
        ? Polyhedron.of(CellType.TET4, vertices)
        : new Polygon(Math.min(2, vertices.length / 3 - 1), vertices, new double[3]);
  }

  /** The rounding to expect in a polytope with these vertices. */
  static double toleranceOf(double[] vertices) {
    double[] box = Boxes.around(vertices);
    double reach = Math.max(Vectors.norm(box), Vectors.norm(box[3], box[4], box[5]));
    return OF_SIZE * Boxes.diagonal(box) + OF_COORDINATES * reach;
  }

  public abstract int dimension();

  /** Simplices that fill it, some perhaps flat. */
  abstract double[] fan();

  /** This thread's clipper, holding this polytope until the next call. */
  abstract Clipper inClipper();

  /** The part behind a plane, or null if that has no measure. */
  public @Nullable Convex clip(Plane plane) {
    return clip(new Plane[] {plane});
  }

  /** The part behind all planes, or null if that has no measure. */
  public @Nullable Convex clip(Plane[] planes) {
    long cutting = cutting(planes);
    if (cutting == 0) {
      return this;
    }
    Clipper rest = cutting == APART ? null : cut(planes, cutting);
    return rest == null ? null : rest.remainder();
  }

  /** The measure of what {@link #clip} gives, without making it; negative in the place of null. */
  final double clippedMeasure(Plane[] planes) {
    long cutting = cutting(planes);
    Clipper rest = cutting == APART ? null : cut(planes, cutting);
    return rest == null ? -1 : rest.measure();
  }

  /** A bit for each plane that may cut, or {@link #APART}. Planes 32 apart share their bit. */
  private long cutting(Plane[] planes) {
    long cutting = 0;
    for (int i = 0; i < planes.length; i++) {
      int sides = sides(planes[i]);
      if (sides == FRONT) {
        return APART;
      }
      cutting |= (long) Integer.signum(sides ^ BEHIND) << (i & 31);
    }
    return cutting;
  }

  private @Nullable Clipper cut(Plane[] planes, long cutting) {
    Clipper clipper = inClipper();
    for (long rest = cutting; rest != 0; rest &= rest - 1) {
      for (int i = Long.numberOfTrailingZeros(rest); i < planes.length; i += 32) {
        if (!clipper.cut(planes[i])) {
          return null;
        }
      }
    }
    return clipper;
  }

  /** Its vertices, some perhaps repeated. The array is lent. */
  public double[] vertices() {
    return points;
  }

  /** The largest distance of a vertex from a plane. */
  double largestHeight(Plane plane) {
    double largest = 0;
    for (int at = 0; at < points.length; at += 3) {
      largest = Math.max(largest, Math.abs(plane.height(points, at)));
    }
    return largest;
  }

  /** A point well inside. */
  public double[] centre() {
    return Vectors.mean(points);
  }

  /** Its box, with its tolerance as a margin. */
  public double[] box() {
    return Boxes.grown(Boxes.around(points), tolerance);
  }

  public double measure() {
    if (measure < 0) {
      measure = inClipper().measure();
    }
    return measure;
  }

  /** Simplices that fill it, one after the other. */
  public double[] simplices() {
    double[] fan = fan();
    int length = 3 * (dimension() + 1);
    double least = NEGLIGIBLE * measure();
    int kept = 0;
    for (int at = 0; at < fan.length; at += length) {
      if (Simplices.measure(dimension(), fan, at) > least) {
        System.arraycopy(fan, at, fan, kept, length);
        kept += length;
      }
    }
    return kept == fan.length ? fan : Arrays.copyOf(fan, kept);
  }

  static final int BEHIND = 1;
  static final int FRONT = 2;
  static final int BOTH = BEHIND | FRONT;

  /** The sides of a plane that have vertices: none if it lies in the plane. */
  final int sides(Plane plane) {
    if (points.length == 12) {
      // The commonest case is too short to repay the set-up of a loop.
      return side(plane.height(points, 0), tolerance)
          | side(plane.height(points, 3), tolerance)
          | side(plane.height(points, 6), tolerance)
          | side(plane.height(points, 9), tolerance);
    }
    int sides = 0;
    for (int at = 0; at < points.length; at += 3) {
      sides |= side(plane.height(points, at), tolerance);
    }
    return sides;
  }

  static int side(double height, double tolerance) {
    return BEHIND * Clipper.signBit(tolerance + height)
        | FRONT * Clipper.signBit(tolerance - height);
  }
}
