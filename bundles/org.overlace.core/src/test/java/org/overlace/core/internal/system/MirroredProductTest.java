package org.overlace.core.internal.system;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.fem.BlockMatrix;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class MirroredProductTest {
  private static final int FUNCTIONS = 3000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itGivesWhatAStoredTransposeGives(int components) {
    var random = new Random(components);
    var matrix = new BlockMatrix(FUNCTIONS, components);
    // Enough for several bands. Some functions have only a row, only a column, or neither.
    for (int block = 0; block < 80_000; block++) {
      int test = 2 * random.nextInt(FUNCTIONS / 2);
      int trial = 3 * random.nextInt(FUNCTIONS / 3);
      matrix.addBlock(test, trial, 1, whole(random, components * components), 0, false);
    }
    double[] x = whole(random, FUNCTIONS * components);
    double[] expected = whole(random, x.length);
    double[] found = expected.clone();
    matrix.addProduct(2, x, expected);
    matrix.transposed().addProduct(-3, x, expected);
    var work = new Work(3, Progress.NONE);
    new MirroredProduct(matrix.finish(work), 2, -3, work).addTo(x, found);
    assertArrayEquals(expected, found, 0);
  }

  /** Whole numbers add up alike in any order. */
  private static double[] whole(Random random, int count) {
    return random.ints(count, -9, 10).asDoubleStream().toArray();
  }
}
