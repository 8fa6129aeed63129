package org.overlace.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The stiffness of a solid under one symmetric law of the gradients alone. For each pair of
 * functions the nine moments ∫ ∂ⱼφ ∂ₗψ stay in registers, and only one triangle is worked out. Each
 * thread has its own.
 */
final class SolidIntegrator {
  /** Past this, a product of whole matrices is quicker. */
  private static final int MOST_POINTS = 32;

  private static final int SLOTS = 4;
  private static final int MOST_LAWS = 8;

  /**
   * A law's tangent.
   *
   * @param entries for each pair of components, the nine that join their gradients
   * @param isOrthotropic whether it joins no shear to a stretch or to another shear
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Moduli(Law law, double[] entries, boolean isSymmetric, boolean isOrthotropic) {}

  private final int components;

  /** The laws that were met lately, since the layers of a piece take turns. */
  private final List<Moduli> known = new ArrayList<>();

  private double[] moduli = new double[0];
  private boolean isOrthotropic;

  /** For each function and point, its gradient; and the same times the point's weight. */
  private double[] gradients = new double[0];

  private double[] weighted = new double[0];

  SolidIntegrator(int components) {
    this.components = components;
  }

  /** Takes a law up, and says whether it can integrate that over some jets. */
  boolean accepts(PiecePoints points, Jets jets, Law law) {
    if (jets.slots() != SLOTS
        || points.count() > MOST_POINTS
        || !law.isUniform()
        || law.usesValues()) {
      return false;
    }
    Moduli found = moduliOf(law, points);
    moduli = found.entries();
    isOrthotropic = found.isOrthotropic();
    return found.isSymmetric();
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut, and comparing laws would cost more.
  private Moduli moduliOf(Law law, PiecePoints points) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).law() == law) {
        return known.get(i);
      }
    }
    if (known.size() == MOST_LAWS) {
      known.remove(0);
    }
    known.add(readTangent(law, points.position(0, new double[3])));
    return known.get(known.size() - 1);
  }

  private Moduli readTangent(Law law, double[] position) {
    int size = components * SLOTS;
    var tangent = new double[size * size];
    law.tangent(position, tangent);
    var entries = new double[9 * components * components];
    boolean isSymmetric = true;
    boolean isSparse = components == 3;
    for (int entry = 0; entry < entries.length; entry++) {
      int i = entry / 9 / components;
      int k = entry / 9 % components;
      int j = entry % 9 / 3;
      int l = entry % 3;
      entries[entry] = tangent[(i * SLOTS + j) * size + k * SLOTS + l];
      double mirrored = tangent[(k * SLOTS + l) * size + i * SLOTS + j];
      isSymmetric &= Math.abs(entries[entry] - mirrored) <= 8 * Math.ulp(tangent[0]);
      boolean comeInPairs = ((1 << i) ^ (1 << j) ^ (1 << k) ^ (1 << l)) == 0;
      isSparse &= comeInPairs || entries[entry] == 0;
    }
    return new Moduli(law, entries, isSymmetric, isSparse);
  }

  /** Fills the matrix of the law that it last accepted. */
  void integrate(PiecePoints points, IntToDoubleFunction factor, Jets jets, double[] matrix) {
    int functions = jets.functions();
    int count = points.count();
    gradients = Buffers.atLeast(gradients, 3 * count * functions);
    weighted = Buffers.atLeast(weighted, 3 * count * functions);
    for (int point = 0; point < count; point++) {
      gather(jets, point, count, points.measure(point) * factor.applyAsDouble(point));
    }
    for (int a = 0; a < functions; a++) {
      for (int b = a; b < functions; b++) {
        integratePair(a, b, count, matrix, functions * components);
      }
    }
  }

  private void gather(Jets jets, int point, int count, double weight) {
    double[] data = jets.data();
    int functions = jets.functions();
    for (int function = 0; function < functions; function++) {
      for (int axis = 0; axis < 3; axis++) {
        double slope = data[(point * SLOTS + axis) * functions + function];
        gradients[3 * (function * count + point) + axis] = slope;
        weighted[3 * (function * count + point) + axis] = weight * slope;
      }
    }
  }

  private void integratePair(int a, int b, int count, double[] matrix, int width) {
    double xx = 0;
    double xy = 0;
    double xz = 0;
    double yx = 0;
    double yy = 0;
    double yz = 0;
    double zx = 0;
    double zy = 0;
    double zz = 0;
    for (int point = 0; point < count; point++) {
      int test = 3 * (a * count + point);
      int trial = 3 * (b * count + point);
      double x = gradients[trial];
      double y = gradients[trial + 1];
      double z = gradients[trial + 2];
      xx += weighted[test] * x;
      xy += weighted[test] * y;
      xz += weighted[test] * z;
      yx += weighted[test + 1] * x;
      yy += weighted[test + 1] * y;
      yz += weighted[test + 1] * z;
      zx += weighted[test + 2] * x;
      zy += weighted[test + 2] * y;
      zz += weighted[test + 2] * z;
    }
    double[] c = moduli;
    if (isOrthotropic) {
      int to = 3 * (a * width + b);
      int mirror = 3 * (b * width + a);
      put(matrix, to, mirror, c[0] * xx + c[4] * yy + c[8] * zz);
      put(matrix, to + 1, mirror + width, c[10] * xy + c[12] * yx);
      put(matrix, to + 2, mirror + 2 * width, c[20] * xz + c[24] * zx);
      put(matrix, to + width, mirror + 1, c[28] * xy + c[30] * yx);
      put(matrix, to + width + 1, mirror + width + 1, c[36] * xx + c[40] * yy + c[44] * zz);
      put(matrix, to + width + 2, mirror + 2 * width + 1, c[50] * yz + c[52] * zy);
      put(matrix, to + 2 * width, mirror + 2, c[56] * xz + c[60] * zx);
      put(matrix, to + 2 * width + 1, mirror + width + 2, c[68] * yz + c[70] * zy);
      put(matrix, to + 2 * width + 2, mirror + 2 * width + 2, c[72] * xx + c[76] * yy + c[80] * zz);
      return;
    }
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < components; k++) {
        int at = 9 * (i * components + k);
        double fromX = c[at] * xx + c[at + 1] * xy + c[at + 2] * xz;
        double fromY = c[at + 3] * yx + c[at + 4] * yy + c[at + 5] * yz;
        double fromZ = c[at + 6] * zx + c[at + 7] * zy + c[at + 8] * zz;
        int row = a * components + i;
        int column = b * components + k;
        put(matrix, row * width + column, column * width + row, fromX + fromY + fromZ);
      }
    }
  }

  private static void put(double[] matrix, int at, int mirror, double value) {
    matrix[at] = value;
    matrix[mirror] = value;
  }
}
