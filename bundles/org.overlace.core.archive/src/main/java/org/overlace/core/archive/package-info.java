/** Saves the outcome of a solve in one file, and opens it again. */
@NullMarked
package org.overlace.core.archive;

import org.jspecify.annotations.NullMarked;
