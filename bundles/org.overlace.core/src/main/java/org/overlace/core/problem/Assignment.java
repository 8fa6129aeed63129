package org.overlace.core.problem;

/** Another material on the cells of a region. Of two for one cell, the later holds. */
public record Assignment(Material material, Region region) {}
