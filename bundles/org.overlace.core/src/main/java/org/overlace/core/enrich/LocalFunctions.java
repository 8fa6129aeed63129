package org.overlace.core.enrich;

/** Some scalar functions of space. They are called from many threads, and need no scaling. */
@FunctionalInterface
public interface LocalFunctions {

  /**
   * Fills a value and three derivatives for each function. Both arrays come filled with zeros.
   *
   * @param gradients those of function i start at 3 i
   */
  void evaluate(Place place, double[] values, double[] gradients);
}
