package org.overlace.render;

/** A point of the undeformed structure that the user has clicked, in a cell of a part. */
public record Probe(int part, int cell, Vector point) {}
