package org.overlace.core.spi;

import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Part;
import org.overlace.fem.Section;
import org.overlace.mesh.Mesh;

/** The keys by which a mesh of one or two dimensions stands for a solid, shared by all physics. */
public final class Planar {
  public static final String STRESS = "stress";
  public static final String STRAIN = "strain";
  public static final String AXISYMMETRIC = "axisymmetric";

  public static final Key<String> PLANE =
      Key.word(
              "plane",
              List.of(STRESS, STRAIN, AXISYMMETRIC),
              "What a 2D mesh stands for: a thin sheet, a long prism, or a solid turned about the y axis.")
          .byDefault(STRESS);
  public static final Key<Field> THICKNESS =
      Key.scalar("thickness", Dimension.LENGTH, "The thickness of a plane part.")
          .above(0)
          .byDefault(Field.constant(1));
  public static final Key<Field> AREA =
      Key.scalar("area", Dimension.AREA, "The cross-section of a 1D part.")
          .above(0)
          .byDefault(Field.constant(1));

  public static final List<Key<?>> KEYS = List.of(PLANE, THICKNESS, AREA);

  /** A radius below this share of the greatest is zero. */
  public static final double ON_AXIS = 1e-9;

  private Planar() {}

  /**
   * The section that a part's settings give it.
   *
   * @throws ModelException if a key does not suit the mesh
   */
  public static Section section(Part part, Settings settings) {
    Mesh mesh = part.mesh();
    int dimension = mesh.dimension();
    boolean isRadial = dimension == 2 && settings.get(PLANE).equals(AXISYMMETRIC);
    String kind = isRadial ? "axisymmetric" : dimension + "D";
    refuseUnless(dimension == 2, PLANE, part, kind, settings);
    refuseUnless(dimension == 2 && !isRadial, THICKNESS, part, kind, settings);
    refuseUnless(dimension == 1, AREA, part, kind, settings);
    if (!isRadial) {
      Field size = settings.get(dimension == 1 ? AREA : THICKNESS);
      return new Section(size::at, size.isConstant(), false);
    }
    if (mesh.min()[0] < -ON_AXIS * (mesh.max()[0] - mesh.min()[0])) {
      throw new ModelException(
          settings.location(PLANE),
          "In an axisymmetric part x is the radius, but '%s' reaches x = %s."
              .formatted(part.name(), Words.number(mesh.min()[0])));
    }
    return Section.RADIAL;
  }

  private static void refuseUnless(
      boolean suits, Key<?> key, Part part, String kind, Settings settings) {
    if (!suits && settings.has(key)) {
      throw new ModelException(
          settings.location(key),
          "Part '%s' is %s, so it has no '%s'.".formatted(part.name(), kind, key.name()));
    }
  }
}
