package org.overlace.core.enrich;

import org.jspecify.annotations.Nullable;

/** Works out the {@link Enricher#figures} of a detail from a solution. */
@FunctionalInterface
public interface Gauge {

  /** It is called once for each result, when the first figure is asked for. */
  Reading read(Solved part);

  /** The figures of one result. */
  @FunctionalInterface
  interface Reading {

    /**
     * The value of a declared figure.
     *
     * @param place the point that the report asks about, as in {@code at(c.k1, (5, 0, 0))}, if any
     * @throws org.overlace.core.ModelException if there is none
     */
    double figure(String name, double @Nullable [] place);
  }
}
