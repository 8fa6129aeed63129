package org.overlace.core.specimen;

/**
 * Some loads on a specimen. Each has a flux, in the order of a {@link Medium}'s jet, and does the
 * work {@code ∫ flux · jet(v)}. The array of all their fluxes comes filled with zeros. It is called
 * from many threads.
 */
@FunctionalInterface
public interface Loading {
  /** Fills the fluxes at a point of the material. */
  void inside(Specimen.Point point, double[] fluxes);

  /** Fills the fluxes at a point of a free rim, where a traction stands in the place of a value. */
  default void onRim(Specimen.Point point, double[] normal, double[] fluxes) {}
}
