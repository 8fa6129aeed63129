/** The picture of the model in the editor, before any solve. */
@NullMarked
package org.overlace.viewer.model.internal;

import org.jspecify.annotations.NullMarked;
