package org.overlace.core.internal.results;

import org.overlace.core.result.Sample;

/** A sample that holds its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PointSample(double[] point, double[] state) implements Sample {}
