package org.overlace.enrichment.levelset.internal.round;

/**
 * Which of the known fields around a round hole are wanted.
 *
 * @param order the highest degree of the fields far from the hole
 * @param isFree whether each leaves the wall free, or else its growing and decaying parts are apart
 * @param hasSource whether to add those of a net flux or force through the wall
 * @param hasPressure whether to add that of a uniform pressure on the wall
 */
public record Selection(int order, boolean isFree, boolean hasSource, boolean hasPressure) {}
