package org.overlace.viewer.field.internal.render;

/**
 * What to draw.
 *
 * @param background as 0xRRGGBB
 */
public record Scene(
    Surface surface, Shading shading, Camera camera, boolean meshEdges, int background) {}
