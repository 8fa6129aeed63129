package org.overlace.core.problem;

import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.MaterialKind;

/** A named material: one kind for each physics that it serves, all read from one block. */
public record Material(String name, List<Configured<MaterialKind>> kinds, Location location) {
  /** Its law for a physics that it has a kind for. */
  public Constitutive constitutive(String physics) {
    Configured<MaterialKind> kind =
        kinds.stream()
            .filter(each -> each.contribution().physics().equals(physics))
            .findFirst()
            .orElseThrow();
    return kind.contribution().create(kind.settings());
  }
}
