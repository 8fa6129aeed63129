/** Joins the details of a part in one space, and divides integration domains at their cuts. */
@NullMarked
package org.overlace.core.internal.enrich;

import org.jspecify.annotations.NullMarked;
