package org.overlace.core.spi;

import java.util.BitSet;
import org.overlace.geometry.Cover;

/**
 * A patch on its base, as every overlapping method needs it. Its set must not be changed.
 *
 * @param zone the patch's cells that the model names as the glue zone; empty if it names a boundary
 * @param baseCellSize the median size of the base's cells across the glue boundary
 * @param clearance the distance from the glue boundary to the patch's nearest void or change of
 *     material; infinite if it has none
 */
public record Placement(Cover cover, BitSet zone, double baseCellSize, double clearance) {}
