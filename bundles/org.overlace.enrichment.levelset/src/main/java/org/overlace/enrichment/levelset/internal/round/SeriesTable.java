package org.overlace.enrichment.levelset.internal.round;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.overlace.geometry.Vectors;

/** Evaluates many series and their gradients at once, each distinct term only once. */
final class SeriesTable {
  private final Series.Powers[] terms;

  /**
   * For the value and the three derivatives of each series in turn, its terms and their factors.
   */
  private final int[][] indices;

  private final double[][] factors;

  /** Each thread's last evaluation, as every vertex of a cell asks at the same point in turn. */
  @SuppressWarnings("ThreadLocalUsage") // It belongs to this table.
  private final ThreadLocal<Evaluation> last = new ThreadLocal<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Evaluation(double[] offset, double unit, double[] values, double[] gradients) {}

  SeriesTable(List<Series> functions) {
    List<Series> rows =
        functions.stream()
            .flatMap(
                each -> Stream.of(each, each.derivative(0), each.derivative(1), each.derivative(2)))
            .toList();
    List<Series.Powers> distinct =
        rows.stream().flatMap(row -> row.terms().keySet().stream()).distinct().toList();
    terms = distinct.toArray(Series.Powers[]::new);
    indices =
        rows.stream()
            .map(row -> row.terms().keySet().stream().mapToInt(distinct::indexOf).toArray())
            .toArray(int[][]::new);
    factors =
        rows.stream()
            .map(row -> row.terms().values().stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
  }

  int count() {
    return indices.length / 4;
  }

  /** The functions of an offset in units of some length, with their gradients in true lengths. */
  void evaluate(double[] offset, double unit, double[] values, double[] gradients) {
    Evaluation known = last.get();
    if (known == null || known.unit() != unit || !Arrays.equals(known.offset(), offset)) {
      known = new Evaluation(offset.clone(), unit, new double[count()], new double[3 * count()]);
      compute(offset, unit, known.values(), known.gradients());
      last.set(known);
    }
    System.arraycopy(known.values(), 0, values, 0, count());
    System.arraycopy(known.gradients(), 0, gradients, 0, 3 * count());
  }

  private void compute(double[] offset, double unit, double[] values, double[] gradients) {
    double radius = Vectors.norm(offset) / unit;
    double log = Math.log(radius);
    var products = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      Series.Powers term = terms[i];
      products[i] = power(radius, term.r()) * power(log, term.log());
      for (int axis = 0; axis < 3; axis++) {
        products[i] *= power(offset[axis] / unit, term.of(axis));
      }
    }
    for (int function = 0; function < count(); function++) {
      values[function] = sum(4 * function, products);
      for (int axis = 0; axis < 3; axis++) {
        gradients[3 * function + axis] = sum(4 * function + 1 + axis, products) / unit;
      }
    }
  }

  private double sum(int row, double[] products) {
    double sum = 0;
    for (int i = 0; i < indices[row].length; i++) {
      sum += factors[row][i] * products[indices[row][i]];
    }
    return sum;
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int i = Math.abs(exponent); i > 0; i--) {
      product *= base;
    }
    return exponent < 0 ? 1 / product : product;
  }
}
