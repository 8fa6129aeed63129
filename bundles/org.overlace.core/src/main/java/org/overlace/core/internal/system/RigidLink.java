package org.overlace.core.internal.system;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes some nodes move as one rigid body, which a few of their own unknowns then govern. */
final class RigidLink {
  private RigidLink() {}

  static void constrain(LinearSystem.Terms terms, int[] unknowns, MeanMotion motions) {
    int count = motions.count();
    double[][] shares = new double[unknowns.length][count];
    for (int row = 0; row < unknowns.length; row++) {
      int unknown = unknowns[row];
      Arrays.setAll(shares[row], k -> motions.motion(k, unknown));
    }
    var masters = new int[count];
    for (int k = 0; k < count; k++) {
      int master = farthest(shares, k);
      masters[k] = unknowns[master];
      makeGovern(shares, master, k);
    }
    for (int row = 0; row < unknowns.length; row++) {
      int unknown = unknowns[row];
      if (Arrays.stream(masters).noneMatch(master -> master == unknown)) {
        terms.constrain(
            IntStream.concat(IntStream.of(unknown), Arrays.stream(masters)).toArray(),
            DoubleStream.concat(DoubleStream.of(-1), Arrays.stream(shares[row])).toArray(),
            0);
      }
    }
  }

  /** The unknown that a motion moves most. */
  private static int farthest(double[][] shares, int motion) {
    int best = 0;
    for (int row = 1; row < shares.length; row++) {
      best = Math.abs(shares[row][motion]) > Math.abs(shares[best][motion]) ? row : best;
    }
    return best;
  }

  /** Recombines the motions, so that one moves an unknown by 1 and the others leave it at rest. */
  private static void makeGovern(double[][] shares, int master, int motion) {
    double[] pivot = shares[master].clone();
    for (double[] row : shares) {
      double share = row[motion] / pivot[motion];
      Arrays.setAll(row, k -> k == motion ? share : row[k] - share * pivot[k]);
    }
  }
}
