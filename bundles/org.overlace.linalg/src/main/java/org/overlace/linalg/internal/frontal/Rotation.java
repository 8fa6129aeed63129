package org.overlace.linalg.internal.frontal;

/**
 * The turn of two neighbouring unknowns of a front that makes their 2 × 2 pivot diagonal. With it D
 * is diagonal throughout, and updates and substitution need no second form.
 *
 * @param first the first of the two rows
 */
record Rotation(int first, double cosine, double sine) {
  /** Jacobi's rotation for the symmetric matrix [a b; b c], where b is not zero. */
  static Rotation diagonalising(int first, double a, double b, double c) {
    double cotangent = (a - c) / (2 * b);
    double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    return new Rotation(first, cosine, tangent * cosine);
  }

  /** Turns the pair in a vector whose row 0 is at the offset. */
  void apply(double[] vector, int offset) {
    turn(vector, offset + first, sine);
  }

  void undo(double[] vector) {
    turn(vector, first, -sine);
  }

  /** Turns each pair of entries of two columns, over a range of rows. */
  void mix(double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double turned = cosine * x[i] + sine * y[i];
      y[i] = cosine * y[i] - sine * x[i];
      x[i] = turned;
    }
  }

  private void turn(double[] vector, int at, double signedSine) {
    double turned = cosine * vector[at] + signedSine * vector[at + 1];
    vector[at + 1] = cosine * vector[at + 1] - signedSine * vector[at];
    vector[at] = turned;
  }
}
