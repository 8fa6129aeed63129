package org.overlace.core.specimen;

import org.overlace.core.enrich.LocalFunctions;

/**
 * Some fields on a host, such as a specimen's {@link Responses} in their place. It is called from
 * many threads.
 */
@FunctionalInterface
public interface Fields {
  /**
   * Fills the jet of each field at a position in or near a cell. The array comes filled with zeros.
   */
  void evaluate(int cell, double[] position, double[] jets);

  /** Each component of each field, as one function of an enrichment. */
  default LocalFunctions asFunctions(int count, int dimension) {
    return (place, values, gradients) -> {
      var jets = new double[count * (dimension + 1)];
      evaluate(place.cell(), place.position(), jets);
      for (int function = 0; function < count; function++) {
        System.arraycopy(jets, function * (dimension + 1), gradients, 3 * function, dimension);
        values[function] = jets[function * (dimension + 1) + dimension];
      }
    };
  }
}
