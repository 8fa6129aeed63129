package org.overlace.linalg.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.overlace.linalg.DenseProducts;
import org.overlace.linalg.Systems;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class KernelTest {
  @Test
  void productsMatchTheDefinitionBitForBitOnEveryKernel() {
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int m = random.nextInt(30);
      int n = random.nextInt(40);
      int k = random.nextInt(12);
      double[] a = Systems.vector(k * m, random.nextLong());
      double[] b = Systems.vector(k * n, random.nextLong());
      double[] c = Systems.vector(m * n + 3, random.nextLong());
      double[] expected = c.clone();
      for (int at = 0; at < m * n; at++) {
        double sum = 0;
        for (int p = 0; p < k; p++) {
          sum += a[p * m + at / n] * b[p * n + at % n];
        }
        expected[at] += sum;
      }
      double[] fast = c.clone();
      Kernels.fastest().addProduct(m, n, k, a, b, fast);
      DenseProducts.addProduct(m, n, k, a, b, c);
      assertArrayEquals(expected, fast);
      assertArrayEquals(expected, c);
    }
  }

  @Test
  void theUpdateChangesItsTrapezoidAndNothingElse() {
    var random = new Random(2);
    for (Kernel kernel : List.of(Kernels.plain(), Kernels.fastest())) {
      var update = new TriangleUpdate(kernel, new Work(3, Progress.NONE), () -> true);
      for (int size : new int[] {3, 17, 40, 131, 520}) {
        int terms = size * 3 / 5;
        int to = size - random.nextInt(size / 5 + 1);
        Columns left = square(size, 3);
        Columns right = square(size, 4);
        Columns expected = square(size, 3);
        double[] diagonal = Systems.vector(terms, 5);
        update.subtract(left, diagonal, right, 0, terms, terms, to, size);
        for (int j = terms; j < to; j++) {
          for (int p = 0; p < terms; p++) {
            for (int i = j; i < size; i++) {
              expected.add(i, j, -expected.get(i, p) * diagonal[p] * right.get(j, p));
            }
          }
        }
        assertArrayEquals(expected.arrays[0], left.arrays[0], 1e-12);
      }
    }
  }

  @Test
  void aPanelGetsWhatEachOfItsVectorsWouldGet() {
    int size = 37;
    Columns a = square(size, 1);
    for (Kernel kernel : List.of(Kernels.plain(), Kernels.fastest())) {
      int width = kernel.tileRows();
      double[] start = Systems.vector(size * width, 2);
      double[] panel = start.clone();
      kernel.subtractFromPanel(a, 3, 7, size, panel);
      kernel.dotPanel(a, 5, 9, size - 2, panel);
      for (int v = 0; v < width; v++) {
        double[] expected = vectorOf(start, width, v);
        Kernels.plain().subtractColumns(a, 3, expected, 7, size, expected);
        Kernels.plain().dotColumns(a, 5, 9, size - 2, expected);
        assertArrayEquals(expected, vectorOf(panel, width, v), 1e-13);
      }
    }
  }

  private static double[] vectorOf(double[] panel, int width, int index) {
    var vector = new double[panel.length / width];
    Arrays.setAll(vector, i -> panel[i * width + index]);
    return vector;
  }

  private static Columns square(int size, long seed) {
    var matrix = new Columns(size);
    Arrays.fill(matrix.arrays, Systems.vector(size * size, seed));
    Arrays.setAll(matrix.offsets, j -> j * size);
    return matrix;
  }
}
