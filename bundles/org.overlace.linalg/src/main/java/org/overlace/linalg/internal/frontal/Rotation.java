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
    turn(vector, offset + first, offset + first + 1, sine);
  }

  /** Turns the pair in each of some vectors that are stored row by row. */
  void applyToPanel(double[] panel, int width) {
    for (int at = first * width; at < (first + 1) * width; at++) {
      turn(panel, at, at + width, sine);
    }
  }

  void undoInPanel(double[] panel, int width) {
    for (int at = first * width; at < (first + 1) * width; at++) {
      turn(panel, at, at + width, -sine);
    }
  }

  /** Turns each pair of entries of two columns, over a range of rows. */
  void mix(double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double turned = cosine * x[i] + sine * y[i];
      y[i] = cosine * y[i] - sine * x[i];
      x[i] = turned;
    }
  }

  private void turn(double[] vector, int at, int next, double signedSine) {
    double turned = cosine * vector[at] + signedSine * vector[next];
    vector[next] = cosine * vector[next] - signedSine * vector[at];
    vector[at] = turned;
  }
}
