package org.overlace.core.internal.system;

/**
 * A solution of a linear system.
 *
 * @param reactions the residual of each equation, which at a support is its force, and at an
 *     eliminated unknown that of its constraint
 * @param isSkew whether consistency terms were taken in their skew form
 * @param solved the number of unknowns that were not prescribed
 * @param roundingError an estimate of the relative error that rounding may have left
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
public record Equilibrium(
    double[] unknowns,
    double[] reactions,
    boolean isSkew,
    int solved,
    int iterations,
    double roundingError) {}
