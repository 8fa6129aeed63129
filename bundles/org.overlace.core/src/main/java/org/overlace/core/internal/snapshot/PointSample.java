package org.overlace.core.internal.snapshot;

import org.overlace.core.result.Sample;

/** A sample that holds its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PointSample(double[] point, double[] state) implements Sample {}
