/** Polynomial local spaces, which raise the degree node by node and direction by direction. */
@NullMarked
package org.overlace.enrichment.polynomial.internal;

import org.jspecify.annotations.NullMarked;
