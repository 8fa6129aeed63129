/** What the editor offers to the rest of the workbench. It is no API for other plug-ins. */
@NullMarked
package org.overlace.ui.editor;

import org.jspecify.annotations.NullMarked;
