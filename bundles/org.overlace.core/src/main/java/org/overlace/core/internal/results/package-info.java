/** Turns a solution vector into fields, surfaces and self-checks. */
@NullMarked
package org.overlace.core.internal.results;

import org.jspecify.annotations.NullMarked;
