package org.overlace.geometry;

import java.util.stream.IntStream;

/** Boxes along the axes, each as six numbers: the least corner, and then the greatest. */
public final class Boxes {
  private Boxes() {}

  /** The box around an array of points. */
  public static double[] around(double[] points) {
    var box = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      double least = points[axis];
      double most = least;
      for (int at = 3 + axis; at < points.length; at += 3) {
        least = Math.min(least, points[at]);
        most = Math.max(most, points[at]);
      }
      box[axis] = least;
      box[3 + axis] = most;
    }
    return box;
  }

  public static double[] grown(double[] box, double margin) {
    var grown = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      grown[axis] = box[axis] - margin;
      grown[3 + axis] = box[3 + axis] + margin;
    }
    return grown;
  }

  public static double diagonal(double[] box) {
    return Vectors.norm(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
  }

  /** Whether a box meets the one that starts at an index. */
  public static boolean meet(double[] box, double[] boxes, int at) {
    return box[0] <= boxes[at + 3]
        && box[3] >= boxes[at]
        && box[1] <= boxes[at + 4]
        && box[4] >= boxes[at + 1]
        && box[2] <= boxes[at + 5]
        && box[5] >= boxes[at + 2];
  }

  /** 0 where boxes {@link #meet}, and otherwise 1. It has no branch to mispredict. */
  static int apart(double[] box, double[] boxes, int at) {
    return isLess(boxes[at + 3], box[0])
        | isLess(box[3], boxes[at])
        | isLess(boxes[at + 4], box[1])
        | isLess(box[4], boxes[at + 1])
        | isLess(boxes[at + 5], box[2])
        | isLess(box[5], boxes[at + 2]);
  }

  private static int isLess(double a, double b) {
    // Adding zero takes the sign from −0.
    return Clipper.signBit(a - b + 0.0);
  }

  public static boolean contains(double[] outer, double[] inner) {
    return IntStream.range(0, 3)
        .allMatch(i -> outer[i] <= inner[i] && inner[3 + i] <= outer[3 + i]);
  }

  /** The distance from a point to the box that starts at an index. */
  static double distance(double[] point, double[] boxes, int at) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = Math.max(boxes[at + axis] - point[axis], point[axis] - boxes[at + 3 + axis]);
      squared += gap > 0 ? gap * gap : 0;
    }
    return Math.sqrt(squared);
  }
}
