/** A software renderer of fields on triangles. It needs no display and no widget toolkit. */
@NullMarked
package org.overlace.viewer.field.internal.render;

import org.jspecify.annotations.NullMarked;
