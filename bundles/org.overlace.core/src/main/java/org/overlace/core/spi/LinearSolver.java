package org.overlace.core.spi;


/** Solves linear systems. Extension point {@code org.overlace.core.linearSolvers}. */
public interface LinearSolver extends Contribution {
  /** The word of the solver that a study takes when it names none. */
  String DEFAULT = "auto";
}
