/** One run of a model, from its text to its outcome. */
@NullMarked
package org.overlace.language.internal.run;

import org.jspecify.annotations.NullMarked;
