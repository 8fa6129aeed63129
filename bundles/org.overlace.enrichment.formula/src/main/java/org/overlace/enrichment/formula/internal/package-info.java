/** Functions that are typed in the model. */
@NullMarked
package org.overlace.enrichment.formula.internal;

import org.jspecify.annotations.NullMarked;
