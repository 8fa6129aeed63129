package org.overlace.core.result;

import org.overlace.core.keys.Dimension;

/**
 * A number that a named coupling, enrichment or study offers to reports, as in {@code
 * glue.patch_test}.
 */
public record Figure(String name, Dimension dimension, String description) {}
