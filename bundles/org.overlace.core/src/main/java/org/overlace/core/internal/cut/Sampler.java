package org.overlace.core.internal.cut;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.core.enrich.Singularity;
import org.overlace.fem.Rule;
import org.overlace.geometry.Vectors;

/**
 * Gathers quadrature points on curved simplices, as the data of a {@link Piece.Form#POINT} piece. A
 * simplex that touches a singularity gets a rule that is collapsed onto it, after Duffy, with its
 * radius graded. One that is near it is halved first.
 */
public final class Sampler {
  /**
   * An edge is halved while it is longer than this many times its distance from the singularity.
   */
  private static final double[] REACH = {0, 0, 0.75, 0.75, 2.5};

  private static final int[] DEEPEST = {0, 0, 20, 18, 3};

  private final int degree;
  private final double tolerance;
  private final @Nullable UnaryOperator<double[]> outward;
  private final DoubleArrayList data = new DoubleArrayList();

  /**
   * A sampler with rules of a degree.
   *
   * @param outward for faces, roughly where the normal points at a position
   */
  public Sampler(int degree, double tolerance, @Nullable UnaryOperator<double[]> outward) {
    this.degree = degree;
    this.tolerance = tolerance;
    this.outward = outward;
  }

  public double[] data() {
    return data.toDoubleArray();
  }

  /** Adds a simplex, near some singular points or lines. */
  public void add(CurvedSimplex simplex, List<Singularity> singularities) {
    if (singularities.isEmpty()) {
      addPlain(simplex);
    } else {
      grade(simplex, singularities, DEEPEST[simplex.corners()]);
    }
  }

  private void addPlain(CurvedSimplex simplex) {
    int[] all = IntStream.range(0, simplex.corners()).toArray();
    Rule rule = Rule.onSimplex(all.length - 1, degree);
    var place = new double[all.length];
    double[] frame = simplex.isStraight() ? simplex.frame(simplex.centre()) : null;
    for (int point = 0; point < rule.size(); point++) {
      spread(rule, point, all, 1, place);
      addPoint(simplex, place, frame == null ? simplex.frame(place) : frame, rule.weights()[point]);
    }
  }

  /** Puts a point of a rule on the face with some corners, which have this share of the place. */
  private static void spread(Rule rule, int point, int[] face, double share, double[] place) {
    place[face[0]] = share;
    for (int edge = 1; edge < face.length; edge++) {
      double along = rule.points()[3 * point + edge - 1];
      place[face[edge]] = share * (face.length == 2 ? (along + 1) / 2 : along);
      place[face[0]] -= place[face[edge]];
    }
  }

  private void grade(CurvedSimplex simplex, List<Singularity> singularities, int depthLeft) {
    Singularity nearest =
        Collections.min(
            singularities,
            Comparator.comparingDouble(each -> each.distance(simplex.at(simplex.centre()))));
    var offsets = new double[simplex.corners()][];
    // Offsets from two separate points would make an edge between them seem to pass through one.
    Singularity.Foot foot = nearest.nearest(simplex.at(simplex.centre()));
    Singularity own = foot.tangent() == null ? position -> foot : nearest;
    Arrays.setAll(
        offsets, corner -> own.nearest(simplex.vertex(corner)).offset(simplex.vertex(corner)));
    int[] on =
        IntStream.range(0, offsets.length)
            .filter(i -> Vectors.norm(offsets[i]) <= 3 * tolerance)
            .toArray();
    int[] off =
        IntStream.range(0, offsets.length).filter(i -> Arrays.binarySearch(on, i) < 0).toArray();
    int[] edge = depthLeft == 0 ? null : nearEdge(offsets, off, REACH[offsets.length]);
    if (edge != null) {
      simplex.halves(edge[0], edge[1]).forEach(half -> grade(half, singularities, depthLeft - 1));
    } else if (on.length == 0 || off.length == 0) {
      addPlain(simplex);
    } else {
      addCollapsed(simplex, on, off);
    }
  }

  /** The longest edge of a face, seen along the singular line, if the face is too near for it. */
  private static int @Nullable [] nearEdge(double[][] offsets, int[] face, double reach) {
    int[] longest = null;
    double length = 0;
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < face.length; i++) {
      for (int j = 0; j < i; j++) {
        double[] from = offsets[face[i]];
        double[] way = Vectors.minus(offsets[face[j]], from);
        double own = Vectors.norm(way);
        double share =
            own == 0 ? 0 : Math.max(0, Math.min(1, -Vectors.dot(from, way) / (own * own)));
        distance = Math.min(distance, Vectors.norm(Vectors.plus(from, share, way)));
        if (own > length * (1 + 1e-6)) {
          length = own;
          longest = new int[] {face[i], face[j]};
        }
      }
    }
    return length > reach * distance ? longest : null;
  }

  /** With r = s² or s⁴ along the rays, the square roots of r at a crack become polynomials. */
  private void addCollapsed(CurvedSimplex simplex, int[] on, int[] off) {
    int power = simplex.corners() == 4 ? 2 : 4;
    Rule rays = Rule.onSimplex(1, Math.min(39, power * (degree + 1) - 1));
    Rule inner = Rule.onSimplex(on.length - 1, degree);
    Rule outer = Rule.onSimplex(off.length - 1, degree);
    double normaliser =
        factorial(simplex.corners() - 1) / (factorial(on.length - 1) * factorial(off.length - 1));
    var place = new double[simplex.corners()];
    for (int step = 0; step < rays.size(); step++) {
      double s = (rays.points()[3 * step] + 1) / 2;
      double r = Math.pow(s, power);
      double weight =
          normaliser
              * rays.weights()[step]
              * power
              * r
              / s
              * Math.pow(r, off.length - 1)
              * Math.pow(1 - r, on.length - 1);
      for (int i = 0; i < inner.size() * outer.size(); i++) {
        spread(inner, i % inner.size(), on, 1 - r, place);
        spread(outer, i / inner.size(), off, r, place);
        addPoint(
            simplex,
            place,
            simplex.frame(place),
            weight * inner.weights()[i % inner.size()] * outer.weights()[i / inner.size()]);
      }
    }
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  private void addPoint(CurvedSimplex simplex, double[] place, double[] frame, double weight) {
    double measure = weight * simplex.measure(frame);
    if (measure == 0) {
      return;
    }
    double[] position = simplex.at(place);
    double[] normal = new double[3];
    if (outward != null) {
      double[] across =
          Vectors.unit(simplex.corners() == 2 ? new double[] {frame[1], -frame[0], 0} : frame);
      normal =
          Vectors.plus(normal, Vectors.dot(across, outward.apply(position)) < 0 ? -1 : 1, across);
    }
    data.addElements(data.size(), position);
    data.addElements(data.size(), normal);
    data.add(measure);
  }

  /**
   * Cuts the simplices that all of some surfaces meet, so that where they cross lies on vertices
   * and edges alone. Each is the zero of a distance.
   */
  public static List<CurvedSimplex> pierce(
      List<CurvedSimplex> simplices, List<ToDoubleFunction<double[]>> surfaces, double tolerance) {
    var pierced = new ArrayList<CurvedSimplex>();
    List<CurvedSimplex> open = simplices;
    for (ToDoubleFunction<double[]> surface : surfaces) {
      var near = new ArrayList<CurvedSimplex>();
      for (CurvedSimplex simplex : open) {
        boolean meetsAll = surfaces.stream().allMatch(each -> meets(simplex, each, tolerance));
        (meetsAll ? near : pierced).add(simplex);
      }
      open = Cutter.split(near, surface, tolerance, 0);
    }
    pierced.addAll(open);
    return pierced;
  }

  private static boolean meets(
      CurvedSimplex simplex, ToDoubleFunction<double[]> surface, double tolerance) {
    DoubleSummaryStatistics heights =
        IntStream.range(0, simplex.corners())
            .mapToObj(simplex::vertex)
            .mapToDouble(surface)
            .summaryStatistics();
    return heights.getMin() <= tolerance && heights.getMax() >= -tolerance;
  }
}
