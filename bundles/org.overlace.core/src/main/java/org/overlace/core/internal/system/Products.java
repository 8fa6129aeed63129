package org.overlace.core.internal.system;

import java.util.List;
import java.util.function.BiConsumer;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

/** Multiplies by the matrices of an assembled system, in parallel and without summing them. */
final class Products {
  /** Each adds its product with one vector to another. */
  private final List<BiConsumer<double[], double[]>> terms;

  Products(List<LinearSystem.Scaled> matrices, Work work) {
    terms =
        matrices.stream()
            .filter(part -> !part.matrix().isEmpty())
            .map(part -> term(part, work))
            .toList();
  }

  private static BiConsumer<double[], double[]> term(LinearSystem.Scaled part, Work work) {
    BlockRows matrix = part.matrix().finish(work);
    if (part.mirrored() == 0) {
      return (x, y) -> matrix.addProduct(part.factor(), x, y, work);
    }
    return new MirroredProduct(matrix, part.factor(), part.mirrored(), work)::addTo;
  }

  /** Adds the forces of all unknowns to those on all. */
  void addTo(double[] unknowns, double[] forces) {
    terms.forEach(term -> term.accept(unknowns, forces));
  }
}
