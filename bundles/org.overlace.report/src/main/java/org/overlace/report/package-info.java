/** Tables, plots and the web page of a run. */
@NullMarked
package org.overlace.report;

import org.jspecify.annotations.NullMarked;
