package org.overlace.mesh;

/** The shape functions and their gradients, in closed form. */
final class Shapes {
  // Each table also serves the types of its family that have fewer nodes.
  private static final double[] LINE = ReferenceCell.of(CellType.LINE3).nodes;
  private static final double[] SQUARE = ReferenceCell.of(CellType.QUAD9).nodes;
  private static final double[] CUBE = ReferenceCell.of(CellType.HEX27).nodes;
  private static final int[][] SIMPLEX_EDGES = ReferenceCell.of(CellType.TET4).edges;

  /** Nearer than this to the apex's height, x / (1 - z) is rounding error. */
  private static final double APEX = 1e-14;

  private Shapes() {}

  static void evaluate(CellType type, double[] xi, double[] values, double[] gradients) {
    switch (type) {
      case POINT -> set(values, gradients, 0, 1, 0, 0, 0);
      case LINE2 -> line2(xi[0], values, gradients);
      case LINE3 -> line3(xi[0], values, gradients);
      case TRI3 -> tri3(xi[0], xi[1], values, gradients);
      case TRI6 -> {
        tri3(xi[0], xi[1], values, gradients);
        raiseTriangle(values, gradients);
      }
      case QUAD4 -> quad4(xi[0], xi[1], values, gradients);
      case QUAD8 -> quad8(xi[0], xi[1], values, gradients);
      case QUAD9 -> quad9(xi[0], xi[1], values, gradients);
      case TET4 -> tet4(xi[0], xi[1], xi[2], values, gradients);
      case TET10 -> tet10(xi[0], xi[1], xi[2], values, gradients);
      case HEX8 -> hex8(xi[0], xi[1], xi[2], values, gradients);
      case HEX20 -> hex20(xi[0], xi[1], xi[2], values, gradients);
      case HEX27 -> hex27(xi[0], xi[1], xi[2], values, gradients);
      case WEDGE6 -> wedge6(xi[0], xi[1], xi[2], values, gradients);
      case WEDGE15 -> wedge15(xi[0], xi[1], xi[2], values, gradients);
      case PYRAMID5 -> pyramid5(xi[0], xi[1], xi[2], values, gradients);
    }
  }

  private static void set(
      double[] values,
      double[] gradients,
      int node,
      double value,
      double dx,
      double dy,
      double dz) {
    values[node] = value;
    gradients[3 * node] = dx;
    gradients[3 * node + 1] = dy;
    gradients[3 * node + 2] = dz;
  }

  /** The quadratic on [-1, 1] that is one at the node (-1, 0 or 1) and zero at the other two. */
  private static double quadratic(double node, double x) {
    return node == 0 ? 1 - x * x : 0.5 * x * (x + node);
  }

  private static double quadraticSlope(double node, double x) {
    return node == 0 ? -2 * x : x + 0.5 * node;
  }

  /** One factor of a serendipity midside function: a bubble along the edge, a ramp across it. */
  private static double midside(double node, double x) {
    return node == 0 ? 1 - x * x : 0.5 * (1 + node * x);
  }

  private static double midsideSlope(double node, double x) {
    return node == 0 ? -2 * x : 0.5 * node;
  }

  private static void line2(double x, double[] values, double[] gradients) {
    set(values, gradients, 0, 0.5 * (1 - x), -0.5, 0, 0);
    set(values, gradients, 1, 0.5 * (1 + x), 0.5, 0, 0);
  }

  private static void line3(double x, double[] values, double[] gradients) {
    for (int node = 0; node < 3; node++) {
      double at = LINE[3 * node];
      set(values, gradients, node, quadratic(at, x), quadraticSlope(at, x), 0, 0);
    }
  }

  private static void tri3(double x, double y, double[] values, double[] gradients) {
    set(values, gradients, 0, 1 - x - y, -1, -1, 0);
    set(values, gradients, 1, x, 1, 0, 0);
    set(values, gradients, 2, y, 0, 1, 0);
  }

  private static void tet4(double x, double y, double z, double[] values, double[] gradients) {
    set(values, gradients, 0, 1 - x - y - z, -1, -1, -1);
    set(values, gradients, 1, x, 1, 0, 0);
    set(values, gradients, 2, y, 0, 1, 0);
    set(values, gradients, 3, z, 0, 0, 1);
  }

  /** Written out, since every point of a glue zone's pieces needs it. */
  private static void tet10(double x, double y, double z, double[] values, double[] gradients) {
    double w = 1 - x - y - z;
    set(values, gradients, 0, w * (2 * w - 1), 1 - 4 * w, 1 - 4 * w, 1 - 4 * w);
    set(values, gradients, 1, x * (2 * x - 1), 4 * x - 1, 0, 0);
    set(values, gradients, 2, y * (2 * y - 1), 0, 4 * y - 1, 0);
    set(values, gradients, 3, z * (2 * z - 1), 0, 0, 4 * z - 1);
    set(values, gradients, 4, 4 * w * x, 4 * (w - x), -4 * x, -4 * x);
    set(values, gradients, 5, 4 * x * y, 4 * y, 4 * x, 0);
    set(values, gradients, 6, 4 * y * w, -4 * y, 4 * (w - y), -4 * y);
    set(values, gradients, 7, 4 * w * z, -4 * z, -4 * z, 4 * (w - z));
    set(values, gradients, 8, 4 * x * z, 4 * z, 0, 4 * x);
    set(values, gradients, 9, 4 * y * z, 0, 4 * z, 4 * y);
  }

  /** Turns barycentric coordinates λ into 4 λa λb on the edges and λ (2 λ − 1) at the vertices. */
  private static void raiseTriangle(double[] values, double[] gradients) {
    for (int edge = 0; edge < 3; edge++) {
      int a = SIMPLEX_EDGES[edge][0];
      int b = SIMPLEX_EDGES[edge][1];
      int node = 3 + edge;
      values[node] = 4 * values[a] * values[b];
      for (int axis = 0; axis < 3; axis++) {
        gradients[3 * node + axis] =
            4 * (values[a] * gradients[3 * b + axis] + values[b] * gradients[3 * a + axis]);
      }
    }
    for (int vertex = 0; vertex < 3; vertex++) {
      double lambda = values[vertex];
      values[vertex] = lambda * (2 * lambda - 1);
      for (int axis = 0; axis < 3; axis++) {
        gradients[3 * vertex + axis] *= 4 * lambda - 1;
      }
    }
  }

  private static void quad4(double x, double y, double[] values, double[] gradients) {
    for (int node = 0; node < 4; node++) {
      double sx = 0.5 * SQUARE[3 * node];
      double sy = 0.5 * SQUARE[3 * node + 1];
      double fx = 0.5 + sx * x;
      double fy = 0.5 + sy * y;
      set(values, gradients, node, fx * fy, sx * fy, fx * sy, 0);
    }
  }

  private static void quad8(double x, double y, double[] values, double[] gradients) {
    quad4(x, y, values, gradients);
    for (int node = 0; node < 4; node++) {
      double a = SQUARE[3 * node];
      double b = SQUARE[3 * node + 1];
      multiply(values, gradients, node, a * x + b * y - 1, a, b, 0);
    }
    for (int node = 4; node < 8; node++) {
      double a = SQUARE[3 * node];
      double b = SQUARE[3 * node + 1];
      double fx = midside(a, x);
      double fy = midside(b, y);
      set(values, gradients, node, fx * fy, midsideSlope(a, x) * fy, fx * midsideSlope(b, y), 0);
    }
  }

  /** Multiplies a node's function by another, of which the value and gradient are given. */
  private static void multiply(
      double[] values, double[] gradients, int node, double by, double dx, double dy, double dz) {
    double value = values[node];
    values[node] = value * by;
    gradients[3 * node] = gradients[3 * node] * by + value * dx;
    gradients[3 * node + 1] = gradients[3 * node + 1] * by + value * dy;
    gradients[3 * node + 2] = gradients[3 * node + 2] * by + value * dz;
  }

  private static void quad9(double x, double y, double[] values, double[] gradients) {
    for (int node = 0; node < 9; node++) {
      double a = SQUARE[3 * node];
      double b = SQUARE[3 * node + 1];
      double fx = quadratic(a, x);
      double fy = quadratic(b, y);
      double dx = quadraticSlope(a, x) * fy;
      double dy = fx * quadraticSlope(b, y);
      set(values, gradients, node, fx * fy, dx, dy, 0);
    }
  }

  private static void hex8(double x, double y, double z, double[] values, double[] gradients) {
    for (int node = 0; node < 8; node++) {
      double sx = 0.5 * CUBE[3 * node];
      double sy = 0.5 * CUBE[3 * node + 1];
      double sz = 0.5 * CUBE[3 * node + 2];
      double fx = 0.5 + sx * x;
      double fy = 0.5 + sy * y;
      double fz = 0.5 + sz * z;
      set(values, gradients, node, fx * fy * fz, sx * fy * fz, fx * sy * fz, fx * fy * sz);
    }
  }

  private static void hex20(double x, double y, double z, double[] values, double[] gradients) {
    hex8(x, y, z, values, gradients);
    for (int node = 0; node < 8; node++) {
      double a = CUBE[3 * node];
      double b = CUBE[3 * node + 1];
      double c = CUBE[3 * node + 2];
      multiply(values, gradients, node, a * x + b * y + c * z - 2, a, b, c);
    }
    for (int node = 8; node < 20; node++) {
      double a = CUBE[3 * node];
      double b = CUBE[3 * node + 1];
      double c = CUBE[3 * node + 2];
      double fx = midside(a, x);
      double fy = midside(b, y);
      double fz = midside(c, z);
      double dx = midsideSlope(a, x) * fy * fz;
      double dy = fx * midsideSlope(b, y) * fz;
      double dz = fx * fy * midsideSlope(c, z);
      set(values, gradients, node, fx * fy * fz, dx, dy, dz);
    }
  }

  private static void hex27(double x, double y, double z, double[] values, double[] gradients) {
    for (int node = 0; node < 27; node++) {
      double a = CUBE[3 * node];
      double b = CUBE[3 * node + 1];
      double c = CUBE[3 * node + 2];
      double fx = quadratic(a, x);
      double fy = quadratic(b, y);
      double fz = quadratic(c, z);
      double dx = quadraticSlope(a, x) * fy * fz;
      double dy = fx * quadraticSlope(b, y) * fz;
      double dz = fx * fy * quadraticSlope(c, z);
      set(values, gradients, node, fx * fy * fz, dx, dy, dz);
    }
  }

  private static void wedge6(double x, double y, double z, double[] values, double[] gradients) {
    tri3(x, y, values, gradients);
    for (int vertex = 0; vertex < 3; vertex++) {
      copy(values, gradients, vertex, vertex + 3);
      multiply(values, gradients, vertex, 0.5 * (1 - z), 0, 0, -0.5);
      multiply(values, gradients, vertex + 3, 0.5 * (1 + z), 0, 0, 0.5);
    }
  }

  private static void wedge15(double x, double y, double z, double[] values, double[] gradients) {
    // Nodes 12 to 14 hold the barycentric coordinates until the others have used them.
    tri3(x, y, values, gradients);
    for (int vertex = 0; vertex < 3; vertex++) {
      copy(values, gradients, vertex, 12 + vertex);
    }
    for (int node = 0; node < 6; node++) {
      double side = node < 3 ? -1 : 1;
      int own = 12 + node % 3;
      int next = 12 + (node + 1) % 3;
      copy(values, gradients, own, node);
      multiply(values, gradients, node, 0.5 * (1 + side * z), 0, 0, 0.5 * side);
      copy(values, gradients, node, node + 6);
      double nextDx = 4 * gradients[3 * next];
      double nextDy = 4 * gradients[3 * next + 1];
      multiply(values, gradients, node + 6, 4 * values[next], nextDx, nextDy, 0);
      double ownDx = 2 * gradients[3 * own];
      double ownDy = 2 * gradients[3 * own + 1];
      multiply(values, gradients, node, 2 * values[own] + side * z - 2, ownDx, ownDy, side);
    }
    for (int node = 12; node < 15; node++) {
      multiply(values, gradients, node, 1 - z * z, 0, 0, -2 * z);
    }
  }

  private static void copy(double[] values, double[] gradients, int from, int to) {
    int at = 3 * from;
    set(values, gradients, to, values[from], gradients[at], gradients[at + 1], gradients[at + 2]);
  }

  /** (1 − z + a x)(1 − z + b y) / 4 (1 − z) for the base's vertex (a, b), and z for the apex. */
  private static void pyramid5(double x, double y, double z, double[] values, double[] gradients) {
    double height = 1 - z;
    double inverse = Math.abs(height) < APEX ? 0 : 1 / height;
    double u = x * inverse;
    double v = y * inverse;
    for (int node = 0; node < 4; node++) {
      double a = SQUARE[3 * node];
      double b = SQUARE[3 * node + 1];
      double value = 0.25 * (height + a * x + b * y + a * b * x * v);
      double dx = 0.25 * a * (1 + b * v);
      double dy = 0.25 * b * (1 + a * u);
      set(values, gradients, node, value, dx, dy, 0.25 * (a * b * u * v - 1));
    }
    set(values, gradients, 4, z, 0, 0, 1);
  }
}
