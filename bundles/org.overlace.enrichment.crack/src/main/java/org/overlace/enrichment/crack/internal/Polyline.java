package org.overlace.enrichment.crack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Convex;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;

/** A plane crack along a path. Its level set is positive on the left. */
final class Polyline implements Shape {
  /** A path has turned back once it is within this share of its greatest distance from an end. */
  private static final double RETURNING = 0.8;

  private final List<double[]> points;
  private final double[][] directions;
  private final double[] lengths;
  private final List<Front> tips = new ArrayList<>();
  private final List<Front.Frame> mouths = new ArrayList<>();

  /** The end of a path. */
  private record Tip(Frame frame, double depth, double clearance, int orientation)
      implements Front {
    @Override
    public Frame nearest(double[] position) {
      return frame;
    }

    @Override
    public List<double[]> points(double spacing, double[] box) {
      return List.of(frame.origin());
    }

    @Override
    public boolean endsBehind() {
      return true;
    }
  }

  /**
   * A crack along some points.
   *
   * @param isTip whether an end, which points in a direction, lies in material
   */
  Polyline(List<double[]> points, BiPredicate<double[], double[]> isTip) {
    this.points = points;
    int last = points.size() - 1;
    directions = new double[last][];
    lengths = new double[last];
    Arrays.setAll(lengths, i -> Vectors.distance(points.get(i + 1), points.get(i)));
    Arrays.setAll(directions, i -> Vectors.unit(Vectors.minus(points.get(i + 1), points.get(i))));
    for (int orientation : new int[] {-1, 1}) {
      double[] ahead =
          Vectors.plus(new double[3], orientation, directions[orientation < 0 ? 0 : last - 1]);
      var end = new Front.Frame(points.get(orientation < 0 ? 0 : last), ahead, left(ahead), 0);
      if (isTip.test(end.origin(), ahead)) {
        double clearance = clearance(end.origin(), orientation);
        tips.add(
            new Tip(
                end,
                Math.min(clearance, Vectors.distance(points.get(0), points.get(last))),
                clearance,
                orientation));
      } else {
        mouths.add(end);
      }
    }
  }

  /** How near an end the path comes again, once it has stopped moving away from it. */
  private double clearance(double[] end, int orientation) {
    double farthest = 0;
    double clearance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lengths.length; i++) {
      int segment = orientation < 0 ? i : lengths.length - 1 - i;
      double nearest = distance(segment, end[0], end[1]);
      clearance = nearest < RETURNING * farthest ? Math.min(clearance, nearest) : clearance;
      farthest =
          Math.max(
              farthest, Vectors.distance(end, points.get(orientation < 0 ? segment + 1 : segment)));
    }
    return clearance;
  }

  /** The ends that are no tips. */
  List<Front.Frame> mouths() {
    return mouths;
  }

  /** The distance of a point from the path. */
  double distance(double[] point) {
    return distance(nearestSegment(point[0], point[1]), point[0], point[1]);
  }

  private static double[] left(double[] direction) {
    return new double[] {-direction[1], direction[0], 0};
  }

  @Override
  public List<Front> fronts() {
    return tips;
  }

  /** How far along a segment its nearest point is. The first and the last go on for ever. */
  private double foot(int segment, double x, double y) {
    double[] from = points.get(segment);
    double along = (x - from[0]) * directions[segment][0] + (y - from[1]) * directions[segment][1];
    along = segment > 0 ? Math.max(0, along) : along;
    return segment < lengths.length - 1 ? Math.min(lengths[segment], along) : along;
  }

  private double distance(int segment, double x, double y) {
    double along = Math.max(0, Math.min(lengths[segment], foot(segment, x, y)));
    double[] from = points.get(segment);
    double dx = x - from[0] - along * directions[segment][0];
    double dy = y - from[1] - along * directions[segment][1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private int nearestSegment(double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int segment = 0; segment < lengths.length; segment++) {
      double distance = distance(segment, x, y);
      if (distance < least) {
        least = distance;
        nearest = segment;
      }
    }
    return nearest;
  }

  @Override
  public double at(double x, double y, double z, double t) {
    return level(new double[] {x, y, 0}, new double[3]);
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    level(point, gradient);
  }

  private double level(double[] point, double[] gradient) {
    int segment = nearestSegment(point[0], point[1]);
    double along = foot(segment, point[0], point[1]);
    double[] normal = left(directions[segment]);
    double[] offset = Vectors.minus(point, points.get(segment));
    int other = along == 0 ? segment - 1 : along == lengths[segment] ? segment + 1 : -1;
    if (other >= 0 && other < lengths.length) {
      // Outside a bend the nearest point is the bend itself, and the mean normal tells the side.
      offset = Vectors.minus(point, points.get(Math.max(segment, other)));
      double side = Vectors.dot(offset, Vectors.plus(normal, 1, left(directions[other])));
      normal =
          side == 0 ? normal : Vectors.plus(new double[3], Math.signum(side), Vectors.unit(offset));
    }
    System.arraycopy(normal, 0, gradient, 0, 3);
    return Vectors.dot(offset, normal);
  }

  @Override
  public List<Plane> planes(double[] box) {
    double[] centre = Vectors.mean(box);
    return IntStream.range(0, lengths.length)
        .filter(segment -> distance(segment, centre[0], centre[1]) <= Boxes.diagonal(box) / 2)
        .mapToObj(segment -> Plane.through(points.get(segment), left(directions[segment])))
        .toList();
  }

  @Override
  public boolean isOpen(double[] point) {
    int segment = nearestSegment(point[0], point[1]);
    double along = foot(segment, point[0], point[1]);
    double rounding = 1e-9 * lengths[segment];
    boolean isBefore =
        segment == 0 && along < rounding && tips.stream().anyMatch(tip -> tip.orientation() < 0);
    boolean isAfter =
        segment == lengths.length - 1
            && along > lengths[segment] - rounding
            && tips.stream().anyMatch(tip -> tip.orientation() > 0);
    return !isBefore && !isAfter;
  }

  @Override
  public boolean touches(Convex body, double tolerance) {
    return IntStream.range(0, lengths.length)
        .anyMatch(i -> meets(body, points.get(i), directions[i], lengths[i], tolerance));
  }

  @Override
  public boolean touches(Front front, Convex body, double tolerance) {
    Front.Frame tip = front.nearest(body.centre());
    return meets(body, tip.origin(), tip.ahead(), 0, tolerance);
  }

  private static boolean meets(
      Convex body, double[] from, double[] direction, double length, double tolerance) {
    Convex along = Shape.slab(body, from, left(direction), tolerance, tolerance);
    return Shape.slab(along, from, direction, tolerance, length + tolerance) != null;
  }

  /** A point where two segments cross, or where the path turns straight back. */
  Optional<double[]> crossing() {
    for (int i = 1; i < lengths.length; i++) {
      if (Vectors.dot(directions[i - 1], directions[i]) < 1e-6 - 1) {
        return Optional.of(points.get(i));
      }
      for (int j = 0; j < i - 1; j++) {
        if (straddles(i, j) && straddles(j, i)) {
          return Optional.of(points.get(i));
        }
      }
    }
    return Optional.empty();
  }

  private boolean straddles(int segment, int other) {
    var line = Plane.through(points.get(other), left(directions[other]));
    double rounding = 1e-9 * lengths[segment];
    double from = line.height(points.get(segment), 0);
    double to = line.height(points.get(segment + 1), 0);
    return Math.min(from, to) < -rounding && Math.max(from, to) > rounding;
  }
}
