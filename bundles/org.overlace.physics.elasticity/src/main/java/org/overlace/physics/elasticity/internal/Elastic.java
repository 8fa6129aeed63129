package org.overlace.physics.elasticity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.Massive;
import org.overlace.core.spi.MaterialKind;

/** An isotropic elastic material. */
public final class Elastic implements MaterialKind {
  private static final Key<Field> YOUNG =
      Key.scalar("young", Dimension.STRESS, "Young's modulus.").above(0);
  private static final Key<Field> POISSON =
      Key.scalar("poisson", Dimension.NONE, "Poisson's ratio.").above(-1).below(0.5);
  private static final Key<Field> EXPANSION =
      Key.scalar(
              "expansion",
              Dimension.TEMPERATURE_DIFFERENCE.power(-1),
              "The thermal strain for one degree.")
          .optional("none");

  @Override
  public List<Key<?>> keys() {
    return List.of(YOUNG, POISSON, EXPANSION, Density.KEY);
  }

  @Override
  public String physics() {
    return "elasticity";
  }

  @Override
  public Constitutive create(Settings settings) {
    return new Isotropic(
        settings.get(YOUNG),
        settings.get(POISSON),
        settings.find(EXPANSION),
        settings.find(Density.KEY));
  }

  private record Isotropic(
      Field young, Field poisson, Optional<Field> coefficient, Optional<Field> density)
      implements Constitutive, Massive {
    @Override
    public boolean isUniform() {
      return young.isConstant() && poisson.isConstant();
    }

    @Override
    public void tangent(double[] point, double[] matrix) {
      double ratio = poisson.at(point);
      double shear = young.at(point) / (2 * (1 + ratio));
      double lame = 2 * shear * ratio / (1 - 2 * ratio);
      Arrays.fill(matrix, 0, Voigt.SIZE * Voigt.SIZE, 0);
      for (int i = 0; i < 3; i++) {
        Arrays.fill(matrix, Voigt.SIZE * i, Voigt.SIZE * i + 3, lame);
        matrix[(Voigt.SIZE + 1) * i] += 2 * shear;
        matrix[(Voigt.SIZE + 1) * (i + 3)] = shear;
      }
    }

    @Override
    public boolean expands() {
      return coefficient.isPresent();
    }

    @Override
    public void expansion(double[] point, double[] strain) {
      Arrays.fill(strain, 0, 3, coefficient.orElseThrow().at(point));
      Arrays.fill(strain, 3, Voigt.SIZE, 0);
    }
  }
}
