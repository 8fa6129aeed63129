package org.overlace.core.spi;

import org.overlace.fem.Layer;

/**
 * What a joint adds to a whole cell whose boundary it replaces. With V the cell's measure, the
 * field's gradient gains {@code Σ vector · unknown / (V + measure)} all over the cell, and the
 * added measure stores the energy of the mean gradient. Where several joints correct one cell,
 * their measures and their sums add up. The joint itself assembles the stiffness that goes with it.
 *
 * @param measure the length, area or volume that the cell gains; negative if it loses some
 * @param functions of any body, numbered in the structure and in ascending order
 * @param vectors three numbers for each function. In an axisymmetric part the third corrects the
 *     value over the radius, which is the hoop strain.
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
public record CellCorrection(Layer layer, double measure, int[] functions, double[] vectors) {}
