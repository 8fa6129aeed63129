package org.overlace.core.problem;

import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.MaterialKind;

/** A named material: one kind for each physics that it serves, all read from one block. */
public record Material(String name, List<Configured<MaterialKind>> kinds, Location location) {}
