/**
 * Level sets on the analysis mesh, after Valance, de Borst, Réthoré and Coret, "A
 * partition-of-unity-based finite element method for level sets".
 */
@NullMarked
package org.overlace.enrichment.levelset.internal.front;

import org.jspecify.annotations.NullMarked;
