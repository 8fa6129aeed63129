/**
 * What an editor can ask about a model, in terms of offsets into its text. The workbench and the
 * language server only translate. Start at {@link org.overlace.language.ide.EditorServices}.
 */
@NullMarked
package org.overlace.language.ide;

import org.jspecify.annotations.NullMarked;
