/** Formatting. */
@NullMarked
package org.overlace.language.ide.internal.format;

import org.jspecify.annotations.NullMarked;
