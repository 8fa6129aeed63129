/** Units as a model writes them, and their conversion to the model's own. */
@NullMarked
package org.overlace.language.internal.units;

import org.jspecify.annotations.NullMarked;
