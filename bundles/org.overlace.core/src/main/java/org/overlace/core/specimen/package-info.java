/**
 * Local problems: parts that a key of an enrichment or a study names, solved on their own. Start at
 * {@link org.overlace.core.specimen.Specimen}.
 */
@NullMarked
package org.overlace.core.specimen;

import org.jspecify.annotations.NullMarked;
