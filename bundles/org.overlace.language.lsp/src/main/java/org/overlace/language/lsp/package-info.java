/** The language server. It translates between the protocol and the editor services. */
@NullMarked
package org.overlace.language.lsp;

import org.jspecify.annotations.NullMarked;
