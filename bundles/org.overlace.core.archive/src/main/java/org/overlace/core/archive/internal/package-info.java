/** The entries of a file of saved results. */
@NullMarked
package org.overlace.core.archive.internal;

import org.jspecify.annotations.NullMarked;
