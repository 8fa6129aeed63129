package org.overlace.core.enrich;

import org.overlace.core.problem.Material;

/**
 * A small simplex of one material, as pictures and files show a {@link Microstructure}.
 *
 * @param corners three coordinates for each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grain(double[] corners, Material material) {}
