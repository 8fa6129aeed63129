/** The extension points, problems, solutions and the study driver. */
@NullMarked
package org.overlace.core;

import org.jspecify.annotations.NullMarked;
