/** What the editor offers to write: completions and quick fixes. */
@NullMarked
package org.overlace.language.ide.internal.assist;

import org.jspecify.annotations.NullMarked;
