/** The static study. */
@NullMarked
package org.overlace.study.statics.internal;

import org.jspecify.annotations.NullMarked;
