/** How a model's text looks, and how it answers to typing. */
@NullMarked
package org.overlace.ui.editor.internal.text;

import org.jspecify.annotations.NullMarked;
