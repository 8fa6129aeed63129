/** What the things in a model mean, for hovers and for the notes beside proposals. */
@NullMarked
package org.overlace.language.ide.internal.explain;

import org.jspecify.annotations.NullMarked;
