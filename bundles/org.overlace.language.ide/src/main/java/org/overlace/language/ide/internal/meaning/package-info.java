/** What belongs at each place of a text, and what its names stand for. */
@NullMarked
package org.overlace.language.ide.internal.meaning;

import org.jspecify.annotations.NullMarked;
