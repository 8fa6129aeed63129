/** The field viewer's widgets. */
@NullMarked
package org.overlace.viewer.field.internal;

import org.jspecify.annotations.NullMarked;
