package org.overlace.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.overlace.linalg.Systems.Sample;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class RefusalTest {
  private static final Work WORK = new Work(2, Progress.NONE);

  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void aFloatingBodyIsSingularWhateverTheSignOfItsRounding(MatrixKind kind) {
    for (int side = 2; side < 14; side++) {
      for (Sample body :
          List.of(Systems.grid(side, side, side, 0), Systems.grid(5 * side, 3 * side, 1, 0))) {
        assertThrows(
            SingularMatrixException.class,
            () -> Multifrontal.factorize(body.matrix(), kind, body.layout(), WORK),
            "side " + side);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void aBodyOnVerySoftSpringsIsNotSingular(MatrixKind kind) {
    Sample body = Systems.grid(10, 10, 10, 1e-12);
    double[] x = new double[1000];
    Arrays.fill(x, 1e-12);
    Multifrontal.factorize(body.matrix(), kind, body.layout(), WORK).solve(x);
    assertEquals(1, x[0], 1e-2);
  }

  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void theUnknownReportedIsOneThatIsFree(MatrixKind kind) {
    assertEquals(37, singularUnknown(held(37, 37), kind));
    Triplets loosePair = held(20, 81).add(20, 20, 0.3).add(81, 81, 0.3).addPair(20, 81, -0.3);
    assertTrue(List.of(20, 81).contains(singularUnknown(loosePair, kind)));
  }

  @Test
  void choleskyRefusesAnIndefiniteMatrix() {
    Triplets entries = held(20, 81).add(20, 20, 1).add(81, 81, 1).addPair(20, 81, 2);
    assertTrue(List.of(20, 81).contains(singularUnknown(entries, MatrixKind.POSITIVE_DEFINITE)));
  }

  @Test
  void aRepeatedConstraintIsSingular() {
    Triplets entries = held(20, 81);
    for (int unknown = 40; unknown < 50; unknown++) {
      entries.addPair(20, unknown, 0.1 * unknown).addPair(81, unknown, 0.07 * unknown);
    }
    assertTrue(List.of(20, 81).contains(singularUnknown(entries, MatrixKind.SYMMETRIC)));
    assertTrue(List.of(20, 81).contains(singularUnknown(entries, MatrixKind.GENERAL)));
  }

  @Test
  void factorsLargerThanTheHeapAreRefusedBeforehand() {
    long heap = Runtime.getRuntime().maxMemory();
    int size = (int) Math.sqrt((double) heap);
    int[] diagonal = IntStream.rangeClosed(0, size).toArray();
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    var identity = new SparseMatrix(size, size, diagonal, diagonal, ones);
    var oneNode = new Layout(new int[size], new double[3]);
    var refusal =
        assertThrows(
            InsufficientMemoryException.class,
            () -> Multifrontal.factorize(identity, MatrixKind.SYMMETRIC, oneNode, WORK));
    assertTrue(refusal.neededBytes() > 3 * heap);
    assertTrue(refusal.availableBytes() <= heap);
  }

  @Test
  void malformedInputIsRefused() {
    int[] start = {0, 2};
    assertThrows(
        IllegalArgumentException.class,
        () -> new SparseMatrix(1, 2, start, new int[] {1, 0}, new double[2]));
    assertThrows(
        IllegalArgumentException.class,
        () -> new SparseMatrix(1, 2, start, new int[] {0, 2}, new double[2]));
    assertThrows(IllegalArgumentException.class, () -> new Layout(new int[] {1}, new double[3]));
    assertThrows(
        IllegalArgumentException.class,
        () -> singularUnknown(held(5, 5).add(5, 5, Double.NaN), MatrixKind.GENERAL));
    var tooFew = new Layout(new int[1], new double[3]);
    assertThrows(
        IllegalArgumentException.class,
        () -> Multifrontal.factorize(held(5, 5).matrix(), MatrixKind.GENERAL, tooFew, WORK));
  }

  /** A chain of 100 unknowns, all held but for two that have no entries. */
  private static Triplets held(int first, int second) {
    var entries = new Triplets(100);
    int previous = -1;
    for (int unknown = 0; unknown < 100; unknown++) {
      if (unknown != first && unknown != second) {
        entries.add(unknown, unknown, 3);
        if (previous >= 0) {
          entries.addPair(previous, unknown, -1);
        }
        previous = unknown;
      }
    }
    return entries;
  }

  private static int singularUnknown(Triplets entries, MatrixKind kind) {
    Layout line = Systems.grid(100, 1, 1, 1).layout();
    try {
      Multifrontal.factorize(entries.matrix(), kind, line, WORK);
      return -1;
    } catch (SingularMatrixException singular) {
      return singular.unknown();
    }
  }
}
