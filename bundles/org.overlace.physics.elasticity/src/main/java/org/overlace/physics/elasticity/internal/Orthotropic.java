package org.overlace.physics.elasticity.internal;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.MaterialKind;

/** An elastic material with three planes of symmetry, from its nine engineering constants. */
public final class Orthotropic implements MaterialKind {
  private static final Key<List<Field>> YOUNG =
      Key.tuple("young", 3, Dimension.STRESS, "Young's moduli E1, E2 and E3.").above(0);
  private static final Key<List<Field>> POISSON =
      Key.tuple(
          "poisson",
          3,
          Dimension.NONE,
          "Poisson's ratios ν12, ν13 and ν23, where νij is −εj / εi under a stress along i.");
  private static final Key<List<Field>> SHEAR =
      Key.tuple("shear", 3, Dimension.STRESS, "The shear moduli G12, G13 and G23.").above(0);
  private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}};

  @Override
  public List<Key<?>> keys() {
    return Oriented.keysAfter(YOUNG, POISSON, SHEAR);
  }

  @Override
  public String physics() {
    return "elasticity";
  }

  @Override
  public Constitutive create(Settings settings) {
    Stream<Field> constants =
        Stream.of(YOUNG, POISSON, SHEAR).flatMap(key -> settings.get(key).stream());
    return new Oriented(settings, constants, point -> stiffness(settings, point));
  }

  private static DMatrixRMaj stiffness(Settings settings, double[] point) {
    var matrix = new DMatrixRMaj(Voigt.SIZE, Voigt.SIZE);
    for (int k = 0; k < 3; k++) {
      int i = PAIRS[k][0];
      int j = PAIRS[k][1];
      double lateral =
          -settings.get(POISSON).get(k).at(point) / settings.get(YOUNG).get(i).at(point);
      matrix.set(i, j, lateral);
      matrix.set(j, i, lateral);
      matrix.set(k, k, 1 / settings.get(YOUNG).get(k).at(point));
      matrix.set(Voigt.place(i, j), Voigt.place(i, j), 1 / settings.get(SHEAR).get(k).at(point));
    }
    String cause =
        "'poisson' is too large for these moduli: the material would gain energy by straining.";
    CommonOps_DDRM.invert(Oriented.requireStable(matrix, settings.location(POISSON), cause));
    return matrix;
  }
}
