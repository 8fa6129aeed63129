/**
 * Quadrature on cells that surfaces cut, and near singularities. It knows no space and no physics.
 */
@NullMarked
package org.overlace.core.internal.cut;

import org.jspecify.annotations.NullMarked;
