/** The contract of enrichments. */
@NullMarked
package org.overlace.study.contract.internal;

import org.jspecify.annotations.NullMarked;
