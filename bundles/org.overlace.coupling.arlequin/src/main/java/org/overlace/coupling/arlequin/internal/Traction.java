package org.overlace.coupling.arlequin.internal;

import org.overlace.fem.Law;

/** A law's flux across a fixed vector, as a law of its own: v · (σ(u) n). It has no prestress. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Traction(Law law, int components, double[] vector) implements Law {
  @Override
  public boolean isUniform() {
    return law.isUniform();
  }

  @Override
  public boolean usesValues() {
    return true;
  }

  @Override
  public void tangent(double[] point, double[] matrix) {
    law.tangent(point, matrix);
    int dimension = vector.length;
    int size = components * (dimension + 1);
    for (int i = 0; i < components; i++) {
      int first = i * (dimension + 1) * size;
      for (int at = first; at < first + size; at++) {
        double traction = 0;
        for (int axis = 0; axis < dimension; axis++) {
          traction += vector[axis] * matrix[at + axis * size];
          matrix[at + axis * size] = 0;
        }
        matrix[at + dimension * size] = traction;
      }
    }
  }
}
