package org.overlace.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class BlockMatrixTest {
  private static final int FUNCTIONS = 12;

  private static double[] column(BlockMatrix matrix, int size, int unknown) {
    var unit = new double[size];
    var product = new double[size];
    unit[unknown] = 0.5;
    matrix.addProduct(2, unit, product);
    return product;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void manyThreadsAssembleWhatADenseMatrixHolds(int components) {
    int size = FUNCTIONS * components;
    var matrix = new BlockMatrix(FUNCTIONS, components);
    // Some blocks lie side by side in a shared array, and most of their rows must leave it.
    int[][] reserved = {{0, 5}, {}, IntStream.range(0, FUNCTIONS).toArray(), {1, 2, 11}};
    var work = new Work(4, Progress.NONE);
    matrix.reserve(2, reserved, work);
    var dense = new double[size][size];
    var random = new Random(components);
    var additions = new ArrayList<Runnable>();
    for (int cell = 0; cell < 2000; cell++) {
      int[] tests = random.ints(2, 0, FUNCTIONS).toArray();
      int[] trials = random.ints(3, 0, FUNCTIONS).toArray();
      // Whole numbers add up alike in any order.
      double[] local = random.ints(6L * components * components, -9, 10).asDoubleStream().toArray();
      for (int entry = 0; entry < local.length; entry++) {
        int row = entry / (3 * components);
        int column = entry % (3 * components);
        dense[tests[row / components] * components + row % components][
                trials[column / components] * components + column % components] +=
            local[entry];
      }
      additions.add(() -> matrix.add(tests, trials, local));
    }
    work.forEach(additions.size(), index -> additions.get(index).run());
    BlockMatrix transpose = matrix.transposed();
    for (int unknown = 0; unknown < size; unknown++) {
      assertArrayEquals(dense[unknown], column(transpose, size, unknown));
      assertEquals(dense[unknown][unknown], matrix.diagonal(unknown));
      assertEquals(dense[0][unknown], column(matrix, size, unknown)[0]);
    }
  }

  @Test
  void theSumWithTheTransposeHoldsBothPatterns() {
    var work = new Work(2, Progress.NONE);
    var matrix = new BlockMatrix(FUNCTIONS, 2);
    var random = new Random(1);
    for (int block = 0; block < 50; block++) {
      double[] values = random.ints(4, -9, 10).asDoubleStream().toArray();
      matrix.addBlock(random.nextInt(FUNCTIONS), random.nextInt(FUNCTIONS), 1, values, 0, false);
    }
    BlockMatrix sum = matrix.plusTransposed(work);
    int size = 2 * FUNCTIONS;
    for (int j = 0; j < size; j++) {
      var unit = new double[size];
      var product = new double[size];
      unit[j] = 1;
      sum.finish(work).addProduct(1, unit, product, work);
      for (int i = 0; i < size; i++) {
        assertEquals(column(matrix, size, j)[i] + column(matrix, size, i)[j], product[i]);
      }
    }
  }

  @Test
  void blocksComeInTheOrderOfTheirColumnsAndSurviveGrowth() {
    var matrix = new BlockMatrix(3, 2);
    assertTrue(matrix.isEmpty());
    double[] block = {0, 1, 2, 3, 4};
    matrix.addBlock(1, 2, 10, block, 1, true);
    matrix.addBlock(1, 0, 1, block, 1, false);
    matrix.grow(5);
    var seen = new ArrayList<String>();
    for (int row = 0; row < 7; row++) {
      matrix.forEachBlock(
          row,
          (column, values, at) ->
              seen.add(column + Arrays.toString(Arrays.copyOfRange(values, at, at + 4))));
    }
    assertEquals(List.of("0[1.0, 2.0, 3.0, 4.0]", "2[10.0, 30.0, 20.0, 40.0]"), seen);
    assertEquals(0, matrix.diagonal(2));
    assertFalse(matrix.isEmpty());
  }
}
