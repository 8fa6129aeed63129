/** The interfaces behind the extension points. */
@NullMarked
package org.overlace.core.spi;

import org.jspecify.annotations.NullMarked;
