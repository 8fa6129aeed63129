/** From text to the Ecore model: decoding, lexing, parsing and syntax errors. */
@NullMarked
package org.overlace.language.internal.syntax;

import org.jspecify.annotations.NullMarked;
