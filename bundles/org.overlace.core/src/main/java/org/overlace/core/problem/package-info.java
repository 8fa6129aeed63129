/** A model as the engine takes it: checked, with its meshes read and its values in model units. */
@NullMarked
package org.overlace.core.problem;

import org.jspecify.annotations.NullMarked;
