/** The keys that contributions declare, and the values that a model gives them. */
@NullMarked
package org.overlace.core.keys;

import org.jspecify.annotations.NullMarked;
