package org.overlace.fem;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;

/**
 * Builds quadrature rules. Simplices take symmetric rules where short ones are known, and Stroud's
 * conical products otherwise.
 */
final class Rules {
  private final DoubleArrayList points = new DoubleArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();

  private Rules() {}

  static Rule build(CellType type, int degree) {
    var rules = new Rules();
    int count = degree / 2 + 1;
    switch (type) {
      case LINE2 -> rules.product(jacobi(count, 0), onePoint(), onePoint());
      case QUAD4 -> rules.product(jacobi(count, 0), jacobi(count, 0), onePoint());
      case HEX8 -> rules.product(jacobi(count, 0), jacobi(count, 0), jacobi(count, 0));
      case TRI3 -> rules.triangle(degree);
      case TET4 -> rules.tetrahedron(degree);
      case WEDGE6 -> rules.wedge(build(CellType.TRI3, degree), jacobi(count, 0));
      case PYRAMID5 -> rules.pyramid(count);
      default -> rules.add(1, 0, 0, 0);
    }
    double total = rules.weights.doubleStream().sum();
    return new Rule(
        rules.points.toDoubleArray(), rules.weights.doubleStream().map(w -> w / total).toArray());
  }

  /**
   * The symmetric rules are from Dunavant, "High degree efficient symmetrical Gaussian quadrature
   * rules for the triangle".
   */
  private void triangle(int degree) {
    if (degree == 2) {
      orbit(1, 1.0 / 6, 1.0 / 6, 2.0 / 3);
    } else if (degree == 3 || degree == 4) {
      pairOrbit(0.22338158967801147, 0.4459484909159649);
      pairOrbit(0.10995174365532187, 0.09157621350977074);
    } else if (degree == 5 || degree == 6) {
      pairOrbit(0.11678627572637937, 0.24928674517091043);
      pairOrbit(0.05084490637020682, 0.06308901449150223);
      orbit(0.08285107561837357, 0.053145049844816945, 0.3103524510337844, 0.6365024991213987);
    } else {
      int count = degree / 2 + 1;
      cone(onePoint(), jacobi(count, 0), jacobi(count, 1), 2);
    }
  }

  /** The rule of 14 points is from Walkington, "Quadrature on simplices of arbitrary dimension". */
  private void tetrahedron(int degree) {
    if (degree == 2) {
      tripleOrbit(1, (5 - Math.sqrt(5)) / 20);
    } else if (degree == 4 || degree == 5) {
      tripleOrbit(0.012248840519393659, 0.09273525031089122);
      tripleOrbit(0.018781320953002643, 0.3108859192633006);
      double near = 0.04550370412564965;
      orbit(0.007091003462846911, near, near, 0.5 - near, 0.5 - near);
    } else {
      int count = degree / 2 + 1;
      cone(jacobi(count, 0), jacobi(count, 1), jacobi(count, 2), 3);
    }
  }

  private void pairOrbit(double weight, double twice) {
    orbit(weight, twice, twice, 1 - 2 * twice);
  }

  private void tripleOrbit(double weight, double thrice) {
    orbit(weight, thrice, thrice, thrice, 1 - 3 * thrice);
  }

  /** Adds every distinct order of some barycentric coordinates. */
  private void orbit(double weight, double... barycentric) {
    var orders = new LinkedHashSet<List<Double>>();
    permute(new ArrayList<>(Arrays.stream(barycentric).boxed().toList()), 0, orders);
    for (List<Double> order : orders) {
      add(weight, order.get(0), order.get(1), order.size() > 3 ? order.get(2) : 0);
    }
  }

  private static void permute(List<Double> values, int from, Set<List<Double>> orders) {
    if (from == values.size()) {
      orders.add(List.copyOf(values));
    }
    for (int i = from; i < values.size(); i++) {
      Collections.swap(values, from, i);
      permute(values, from + 1, orders);
      Collections.swap(values, from, i);
    }
  }

  private void product(double[][] first, double[][] second, double[][] third) {
    for (double[] c : third) {
      for (double[] b : second) {
        for (double[] a : first) {
          add(a[1] * b[1] * c[1], a[0], b[0], c[0]);
        }
      }
    }
  }

  /** A product rule on a cube, collapsed to a simplex. A triangle uses the last two axes. */
  private void cone(double[][] first, double[][] second, double[][] third, int dimension) {
    for (double[] c : third) {
      for (double[] b : second) {
        for (double[] a : first) {
          double x = (1 + c[0]) / 2;
          double y = (1 - x) * (1 + b[0]) / 2;
          add(a[1] * b[1] * c[1], x, y, dimension == 3 ? (1 - x - y) * (1 + a[0]) / 2 : 0);
        }
      }
    }
  }

  private void wedge(Rule triangle, double[][] line) {
    for (double[] c : line) {
      for (int i = 0; i < triangle.size(); i++) {
        double[] point = Vectors.point(triangle.points(), i);
        add(triangle.weights()[i] * c[1], point[0], point[1], c[0]);
      }
    }
  }

  private void pyramid(int count) {
    for (double[] c : jacobi(count, 2)) {
      double z = (1 + c[0]) / 2;
      for (double[] b : jacobi(count, 0)) {
        for (double[] a : jacobi(count, 0)) {
          add(a[1] * b[1] * c[1], (1 - z) * a[0], (1 - z) * b[0], z);
        }
      }
    }
  }

  private void add(double weight, double x, double y, double z) {
    weights.add(weight);
    points.addElements(points.size(), new double[] {x, y, z});
  }

  private static double[][] onePoint() {
    return new double[][] {{0, 1}};
  }

  /**
   * Gauss points on [−1, 1] for the weight (1 − x)^power, each with its weight up to a factor, from
   * the eigenvectors of the recurrence matrix.
   */
  private static double[][] jacobi(int count, int power) {
    var recurrence = new DMatrixRMaj(count, count);
    for (int k = 0; k < count; k++) {
      double sum = 2.0 * k + power;
      recurrence.set(k, k, power == 0 ? 0 : -power * power / (sum * (sum + 2)));
      if (k > 0) {
        double beside = 2.0 * k * (k + power) / (sum * Math.sqrt(sum * sum - 1));
        recurrence.set(k, k - 1, beside);
        recurrence.set(k - 1, k, beside);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(count, true, true);
    eigen.decompose(recurrence);
    var rule = new double[count][];
    for (int k = 0; k < count; k++) {
      double first = eigen.getEigenVector(k).get(0);
      rule[k] = new double[] {eigen.getEigenvalue(k).getReal(), first * first};
    }
    Arrays.sort(rule, Comparator.comparingDouble(point -> point[0]));
    return rule;
  }
}
