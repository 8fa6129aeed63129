/**
 * Handbook functions, as in Babuška, Banerjee and Osborn, "Generalized finite element methods: main
 * ideas, results, and perspective".
 */
@NullMarked
package org.overlace.enrichment.handbook.internal;

import org.jspecify.annotations.NullMarked;
