package org.overlace.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.runtime.Work;

/** The algebra of block rows is that of dense matrices. */
class BlockRowsTest {
  private static final Work WORK = Work.onAllCores();
  private static final int ROWS = 90;

  /** Some rows are empty, some are those of the identity, and some are long. */
  private static BlockRows random(int size, long seed) {
    var random = new Random(seed);
    var columns = new int[ROWS][];
    var values = new double[ROWS][];
    for (int row = 0; row < ROWS; row++) {
      if (random.nextBoolean()) {
        columns[row] = new int[] {row};
        values[row] = CommonOps_DDRM.identity(size).getData();
      } else {
        columns[row] = random.ints(random.nextInt(6) * 7L, 0, ROWS).distinct().sorted().toArray();
        values[row] = random.doubles((long) columns[row].length * size * size, -1, 1).toArray();
      }
    }
    return new BlockRows(size, columns, values);
  }

  private static DMatrixRMaj dense(BlockRows matrix) {
    int size = matrix.blockSize();
    var dense = new DMatrixRMaj(ROWS * size, ROWS * size);
    for (int row = 0; row < ROWS; row++) {
      for (int at = 0; at < matrix.values(row).length; at++) {
        int column = matrix.columns(row)[at / size / size];
        dense.set(row * size + at / size % size, column * size + at % size, matrix.values(row)[at]);
      }
    }
    return dense;
  }

  private static void assertMatches(DMatrixRMaj expected, BlockRows actual) {
    assertArrayEquals(expected.getData(), dense(actual).getData(), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void sumsProductsAndTransposes(int size) {
    BlockRows a = random(size, 1);
    BlockRows b = random(size, 2);
    assertMatches(CommonOps_DDRM.add(dense(a), dense(b), null), a.plus(b, WORK));
    assertMatches(CommonOps_DDRM.mult(dense(a), dense(b), null), a.times(b, WORK));
    assertMatches(CommonOps_DDRM.transpose(dense(a), null), a.transposed());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void productsWithAVector(int size) {
    BlockRows a = random(size, 3);
    var x = DMatrixRMaj.wrap(ROWS * size, 1, Systems.vector(ROWS * size, 4));
    var y = new double[ROWS * size];
    a.addProduct(-2, x.getData(), y, WORK);
    Arrays.setAll(y, i -> y[i] / -2);
    assertArrayEquals(CommonOps_DDRM.mult(dense(a), x, null).getData(), y, 1e-13);
    double[] sizes = a.productSizes(x.getData(), WORK);
    DMatrixRMaj absolute = dense(a);
    CommonOps_DDRM.abs(absolute);
    CommonOps_DDRM.abs(x);
    assertArrayEquals(CommonOps_DDRM.mult(absolute, x, null).getData(), sizes, 1e-12);
  }

  @Test
  void aSumSharesTheRowsThatOnlyOneTermHas() {
    BlockRows a = random(3, 5);
    var corner = new BlockRows(3, new int[][] {{0}, {}}, new double[][] {new double[9], {}});
    BlockRows sum = a.plus(corner, WORK);
    for (int row = 2; row < ROWS; row++) {
      assertSame(a.values(row), sum.values(row));
    }
  }
}
