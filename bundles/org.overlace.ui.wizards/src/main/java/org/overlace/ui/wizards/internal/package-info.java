/** Wizards for a new model, and for a project from an example. */
@NullMarked
package org.overlace.ui.wizards.internal;

import org.jspecify.annotations.NullMarked;
