package org.overlace.linalg;

/** What the caller knows of a square matrix, which decides how it is factorised. */
public enum MatrixKind {
  /** Symmetric and positive definite: Cholesky, without pivoting. */
  POSITIVE_DEFINITE,
  /** Symmetric, perhaps indefinite: LDLᵀ with 1 × 1 and 2 × 2 pivots. */
  SYMMETRIC,
  /** Any other: LU with threshold partial pivoting. */
  GENERAL
}
