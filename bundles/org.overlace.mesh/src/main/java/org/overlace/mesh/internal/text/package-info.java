/** Text and numbers from bytes, for the readers of mesh files. */
@NullMarked
package org.overlace.mesh.internal.text;

import org.jspecify.annotations.NullMarked;
