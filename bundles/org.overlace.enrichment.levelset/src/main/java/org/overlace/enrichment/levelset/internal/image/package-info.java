/** Level sets from thresholded images. */
@NullMarked
package org.overlace.enrichment.levelset.internal.image;

import org.jspecify.annotations.NullMarked;
