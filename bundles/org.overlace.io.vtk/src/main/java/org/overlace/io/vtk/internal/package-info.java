/** The writer of VTK results. */
@NullMarked
package org.overlace.io.vtk.internal;

import org.jspecify.annotations.NullMarked;
