/** The door to the model language: check a model, solve it, or split its text for highlighting. */
@NullMarked
package org.overlace.language;

import org.jspecify.annotations.NullMarked;
