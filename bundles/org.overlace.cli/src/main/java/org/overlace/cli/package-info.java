/** The command line. It exports nothing. */
@NullMarked
package org.overlace.cli;

import org.jspecify.annotations.NullMarked;
