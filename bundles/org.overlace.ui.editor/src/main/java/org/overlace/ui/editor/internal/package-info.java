/** What the generic editor needs for models. Each service is an extension of its own. */
@NullMarked
package org.overlace.ui.editor.internal;

import org.jspecify.annotations.NullMarked;
