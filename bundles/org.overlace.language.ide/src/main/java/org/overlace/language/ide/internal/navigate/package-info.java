/** Ways around a model: its outline, its links, and the uses of its names. */
@NullMarked
package org.overlace.language.ide.internal.navigate;

import org.jspecify.annotations.NullMarked;
