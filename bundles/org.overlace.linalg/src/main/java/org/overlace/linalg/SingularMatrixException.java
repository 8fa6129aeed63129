package org.overlace.linalg;

/** A pivot is zero to working precision or, in a Cholesky factorisation, not positive. */
public final class SingularMatrixException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int unknown;

  /** Reports the pivot of this unknown. */
  public SingularMatrixException(int unknown) {
    super("the matrix has no usable pivot for unknown " + unknown);
    this.unknown = unknown;
  }

  /** An unknown that the equations leave undetermined, in the caller's numbering. */
  public int unknown() {
    return unknown;
  }
}
