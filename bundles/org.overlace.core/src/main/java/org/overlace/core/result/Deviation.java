package org.overlace.core.result;

/**
 * How far a result is from a reference, by the measures of Coniglio, Gogu and Morlier. Each error
 * is relative to the reference at the same point, and leaves out points where that is zero. A
 * measure with no point left is NaN.
 *
 * @param atJoints E_U: the mean error of the displacement or temperature, at the nodes of tied
 *     faces and of patches
 * @param mean E_S: the mean error of the von Mises stress or the size of the flux, at the cells'
 *     quadrature points
 * @param peak E_σ: the largest of those errors
 */
public record Deviation(double atJoints, double mean, double peak) {}
