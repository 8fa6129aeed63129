/** The statements and brackets of a text, found from its tokens so that it may be half typed. */
@NullMarked
package org.overlace.language.ide.internal.text;

import org.jspecify.annotations.NullMarked;
