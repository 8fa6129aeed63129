/** What a solve gives: fields, reports and self-checks. */
@NullMarked
package org.overlace.core.result;

import org.jspecify.annotations.NullMarked;
