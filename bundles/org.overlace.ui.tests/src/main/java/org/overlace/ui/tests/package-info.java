/** Tests that run inside the product and work its widgets. */
@NullMarked
package org.overlace.ui.tests;

import org.jspecify.annotations.NullMarked;
