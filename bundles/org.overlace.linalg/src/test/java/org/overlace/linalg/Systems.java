package org.overlace.linalg;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded matrices for tests, and measures of a solution. */
public final class Systems {
  private Systems() {}

  /** A matrix with its layout. */
  public record Sample(SparseMatrix matrix, MatrixKind kind, Layout layout) {}

  /** The families of random matrices. All but the first need pivoting. */
  public enum Family {
    DEFINITE(MatrixKind.POSITIVE_DEFINITE),
    /** No diagonal at all, so leaves can only delay their pivots. */
    HOLLOW(MatrixKind.SYMMETRIC),
    /** A diagonal of any sign and of sizes over eight decades. */
    INDEFINITE(MatrixKind.SYMMETRIC),
    /** A definite block, bordered by constraints with a zero block. */
    SADDLE(MatrixKind.SYMMETRIC),
    /** Unsymmetric in pattern too, with a tiny diagonal. */
    UNSYMMETRIC(MatrixKind.GENERAL);

    private final MatrixKind kind;

    Family(MatrixKind kind) {
      this.kind = kind;
    }
  }

  /**
   * Couples each unknown to some of those that follow it within a reach. Nodes lie along a winding
   * curve; the unknowns of one are not consecutive, and some have none.
   */
  public static Sample random(Family family, int size, int reach, long seed) {
    var random = new Random(seed);
    var entries = new Triplets(size);
    for (int i = 0; i < size; i++) {
      entries.add(i, i, diagonal(family, i, random));
      for (int link = 0; link < 5; link++) {
        int j = (i + 1 + (link == 0 ? 0 : random.nextInt(reach))) % size;
        if (j != i) {
          couple(entries, family, i, j, random.nextGaussian());
        }
      }
      if (family == Family.UNSYMMETRIC) {
        entries.add((i + 1 + random.nextInt(reach)) % size, i, random.nextGaussian());
      }
    }
    int[] group = IntStream.range(0, size).map(i -> Math.max(0, i - random.nextInt(3))).toArray();
    double[] points = new double[3 * size];
    for (int node = 0; node < size; node++) {
      points[3 * node] = node;
      points[3 * node + 1] = 20 * Math.sin(node / 30.0);
      points[3 * node + 2] = random.nextDouble();
    }
    return new Sample(entries.matrix(), family.kind, new Layout(group, points));
  }

  private static double diagonal(Family family, int i, Random random) {
    return switch (family) {
      case DEFINITE -> 0.01;
      case HOLLOW -> 0;
      case INDEFINITE -> random.nextGaussian() * Math.pow(10, -random.nextInt(8));
      case SADDLE -> isConstraint(i) ? 0 : 0.01;
      case UNSYMMETRIC -> 1e-6 * random.nextGaussian();
    };
  }

  private static void couple(Triplets entries, Family family, int i, int j, double value) {
    boolean saddle = family == Family.SADDLE;
    if (family == Family.UNSYMMETRIC) {
      entries.add(i, j, value);
    } else if (family == Family.DEFINITE || (saddle && !isConstraint(i) && !isConstraint(j))) {
      entries.addPair(i, j, value).add(i, i, Math.abs(value)).add(j, j, Math.abs(value));
    } else if (!saddle || isConstraint(i) != isConstraint(j)) {
      entries.addPair(i, j, value);
    }
  }

  private static boolean isConstraint(int unknown) {
    return unknown % 3 == 1;
  }

  /** The graph Laplacian of a grid whose cells are cliques, plus a shift of the diagonal. */
  public static Sample grid(int nx, int ny, int nz, double shift) {
    int size = nx * ny * nz;
    var entries = new Triplets(size);
    double[] points = new double[3 * size];
    for (int node = 0; node < size; node++) {
      int x = node % nx;
      int y = node / nx % ny;
      int z = node / nx / ny;
      System.arraycopy(new double[] {x, y, z}, 0, points, 3 * node, 3);
      entries.add(node, node, shift);
      for (int step = 0; step < 27; step++) {
        int i = x + step % 3 - 1;
        int j = y + step / 3 % 3 - 1;
        int k = z + step / 9 - 1;
        if ((i | j | k) >= 0 && i < nx && j < ny && k < nz && step != 13) {
          entries.add(node, i + nx * (j + ny * k), -0.1).add(node, node, 0.1);
        }
      }
    }
    var layout = new Layout(IntStream.range(0, size).toArray(), points);
    return new Sample(entries.matrix(), MatrixKind.POSITIVE_DEFINITE, layout);
  }

  public static double[] vector(int size, long seed) {
    return new Random(seed).doubles(size, -1, 1).toArray();
  }

  public static double[] times(SparseMatrix matrix, double[] x) {
    double[] y = new double[matrix.rows()];
    matrix.apply(x, y);
    return y;
  }

  public static double largest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }

  /** The normwise backward error of x as a solution of A x = b. */
  public static double backwardError(SparseMatrix matrix, double[] x, double[] b) {
    double[] residual = times(matrix, x);
    for (int i = 0; i < b.length; i++) {
      residual[i] -= b[i];
    }
    return largest(residual) / (largest(matrix.values()) * largest(x) + largest(b));
  }
}
