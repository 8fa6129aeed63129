package org.overlace.core.problem;

import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Physics;

/**
 * Prescribed values on a region.
 *
 * @param settings values of the {@link Physics#supportKeys()} of the region's part
 */
public record Support(Region region, Settings settings) {}
