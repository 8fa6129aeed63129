package org.overlace.viewer.field.internal.render;

/**
 * The size and the quality of a picture.
 *
 * @param density pixels for a point of the screen, which sets the width of lines
 * @param samples along each side of a pixel; more than one smooths outlines
 */
public record Frame(int width, int height, double density, int samples) {}
