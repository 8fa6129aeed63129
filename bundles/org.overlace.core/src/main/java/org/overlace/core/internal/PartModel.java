package org.overlace.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Configured;
import org.overlace.core.problem.Assignment;
import org.overlace.core.problem.Material;
import org.overlace.core.problem.Part;
import org.overlace.core.problem.Region;
import org.overlace.core.spi.Equation;
import org.overlace.core.spi.MaterialKind;
import org.overlace.core.spi.Medium;
import org.overlace.fem.Body;

/** A part with its equation and the medium of each cell. */
public final class PartModel {
  private final Part part;
  private final Body body;
  private final Equation equation;
  private final List<Material> materials = new ArrayList<>();
  private final List<Medium> media = new ArrayList<>();
  private final int[] materialOf;

  PartModel(Part part, Body body, Equation equation, List<Assignment> assignments) {
    this.part = part;
    this.body = body;
    this.equation = equation;
    materialOf = new int[part.mesh().cellCount()];
    indexOf(part.material());
    for (Assignment assignment : assignments) {
      Region region = assignment.region();
      if (region.part().name().equals(part.name())) {
        if (region.cells().length == 0) {
          throw new ModelException(
              region.location(),
              "A material is assigned to cells, and '" + region.text() + "' has none.");
        }
        int index = indexOf(assignment.material());
        Arrays.stream(region.cells()).forEach(cell -> materialOf[cell] = index);
      }
    }
  }

  private int indexOf(Material material) {
    for (int index = 0; index < materials.size(); index++) {
      if (materials.get(index).name().equals(material.name())) {
        return index;
      }
    }
    String physics = part.physics().get(0).word();
    Configured<MaterialKind> kind =
        material.kinds().stream()
            .filter(candidate -> candidate.contribution().physics().equals(physics))
            .findFirst()
            .orElseThrow(
                () ->
                    new ModelException(
                        part.location(),
                        "The material '%s' has no kind for the %s of part '%s'."
                            .formatted(material.name(), physics, part.name())));
    materials.add(material);
    media.add(equation.medium(kind.contribution().create(kind.settings())));
    return materials.size() - 1;
  }

  public Part part() {
    return part;
  }

  public Body body() {
    return body;
  }

  public Equation equation() {
    return equation;
  }

  /** A number that cells of one material have in common. */
  public int materialIndex(int cell) {
    return materialOf[cell];
  }

  /** The names of its materials, by {@link #materialIndex}. */
  public List<String> materialNames() {
    return materials.stream().map(Material::name).toList();
  }

  public Material material(int cell) {
    return materials.get(materialOf[cell]);
  }

  public Medium medium(int cell) {
    return media.get(materialOf[cell]);
  }
}
