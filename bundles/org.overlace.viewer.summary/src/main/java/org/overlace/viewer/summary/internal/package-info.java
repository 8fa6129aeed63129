/** The tables of a run. */
@NullMarked
package org.overlace.viewer.summary.internal;

import org.jspecify.annotations.NullMarked;
