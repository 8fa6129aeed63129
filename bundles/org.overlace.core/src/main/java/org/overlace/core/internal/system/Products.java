package org.overlace.core.internal.system;

import java.util.List;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

/** Multiplies by the matrices of an assembled system, in parallel and without summing them. */
final class Products {
  private record Term(BlockRows matrix, double factor) {}

  private final List<Term> terms;
  private final Work work;

  Products(List<LinearSystem.Scaled> matrices, Work work) {
    this.work = work;
    terms =
        matrices.stream()
            .filter(part -> !part.matrix().isEmpty())
            .map(part -> new Term(part.matrix().finish(work), part.factor()))
            .toList();
  }

  /** Adds the forces of all unknowns to those on all. */
  void addTo(double[] unknowns, double[] forces) {
    terms.forEach(term -> term.matrix().addProduct(term.factor(), unknowns, forces, work));
  }
}
