package org.overlace.fem;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness of a solid under one symmetric law of the gradients alone. For each pair of
 * functions the nine moments ∫ ∂ⱼφ ∂ₗψ stay in registers, and only one triangle is worked out. Each
 * thread has its own.
 */
final class SolidIntegrator {
  /** Past this, a product of whole matrices is quicker. */
  private static final int MOST_POINTS = 32;

  private static final int SLOTS = 4;

  private final int components;

  /** For each pair of components, the nine entries of the tangent that join their gradients. */
  private final double[] moduli;

  private @Nullable Law known;
  private boolean isSymmetric;

  /** For each function and point, its gradient; and the same times the point's weight. */
  private double[] gradients = new double[0];

  private double[] weighted = new double[0];

  SolidIntegrator(int components) {
    this.components = components;
    moduli = new double[9 * components * components];
  }

  /** Takes a law up, and says whether it can integrate that over some jets. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut, and comparing laws would cost more.
  boolean accepts(PiecePoints points, Jets jets, Law law) {
    if (jets.slots() != SLOTS
        || points.count() > MOST_POINTS
        || !law.isUniform()
        || law.usesValues()) {
      return false;
    }
    if (law != known) {
      known = law;
      readTangent(law, points.position(0, new double[3]));
    }
    return isSymmetric;
  }

  private void readTangent(Law law, double[] position) {
    int size = components * SLOTS;
    var tangent = new double[size * size];
    law.tangent(position, tangent);
    isSymmetric = true;
    for (int entry = 0; entry < moduli.length; entry++) {
      int row = entry / 9 / components * SLOTS + entry % 9 / 3;
      int column = entry / 9 % components * SLOTS + entry % 3;
      moduli[entry] = tangent[row * size + column];
      double mirrored = tangent[column * size + row];
      isSymmetric &= Math.abs(moduli[entry] - mirrored) <= 8 * Math.ulp(tangent[0]);
    }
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
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < components; k++) {
        int at = 9 * (i * components + k);
        double fromX = c[at] * xx + c[at + 1] * xy + c[at + 2] * xz;
        double fromY = c[at + 3] * yx + c[at + 4] * yy + c[at + 5] * yz;
        double fromZ = c[at + 6] * zx + c[at + 7] * zy + c[at + 8] * zz;
        int row = a * components + i;
        int column = b * components + k;
        matrix[row * width + column] = fromX + fromY + fromZ;
        matrix[column * width + row] = fromX + fromY + fromZ;
      }
    }
  }
}
