/** Cells, groups, generators and transforms. */
@NullMarked
package org.overlace.mesh;

import org.jspecify.annotations.NullMarked;
