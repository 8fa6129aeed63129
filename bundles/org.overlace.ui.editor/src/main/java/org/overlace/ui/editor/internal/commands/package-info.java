/** The editor's commands. */
@NullMarked
package org.overlace.ui.editor.internal.commands;

import org.jspecify.annotations.NullMarked;
