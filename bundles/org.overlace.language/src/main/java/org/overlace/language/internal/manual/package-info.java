/** The reference manual, made from declarations. */
@NullMarked
package org.overlace.language.internal.manual;

import org.jspecify.annotations.NullMarked;
