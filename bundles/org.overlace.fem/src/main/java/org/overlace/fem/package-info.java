/** Spaces, quadrature, integration domains and assembly. */
@NullMarked
package org.overlace.fem;

import org.jspecify.annotations.NullMarked;
