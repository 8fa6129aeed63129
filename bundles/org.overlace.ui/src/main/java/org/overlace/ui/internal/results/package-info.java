/** The Results view: the contributed viewers, and the table of numbers and checks. */
@NullMarked
package org.overlace.ui.internal.results;

import org.jspecify.annotations.NullMarked;
