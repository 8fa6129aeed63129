/** Linear elasticity and elastic materials. */
@NullMarked
package org.overlace.physics.elasticity.internal;

import org.jspecify.annotations.NullMarked;
