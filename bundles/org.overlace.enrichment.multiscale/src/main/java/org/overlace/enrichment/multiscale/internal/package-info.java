/**
 * Homogenisation, and multiscale enrichment after Fish and Yuan, "Multiscale enrichment based on
 * partition of unity for nonperiodic fields and nonlinear problems".
 */
@NullMarked
package org.overlace.enrichment.multiscale.internal;

import org.jspecify.annotations.NullMarked;
