package org.overlace.enrichment.handbook.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.overlace.core.specimen.Specimen;
import org.overlace.core.spi.Motion;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;

/**
 * The polynomial fields that are in equilibrium in a uniform material and strain it: for isotropic
 * heat, the harmonic polynomials. They are found as a null space, so the material may be
 * anisotropic.
 */
final class Polynomials {

  /** A field, with a coefficient for each component and monomial. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Polynomial(List<int[]> monomials, double[] coefficients) {}

  private final int dimension;
  private final int components;
  private final double[] centre;
  private final double size;
  private final List<Polynomial> fields = new ArrayList<>();

  /**
   * Those up to a degree, on the scale of a specimen.
   *
   * @param tangent that of the material's {@link Medium}
   */
  Polynomials(Specimen local, DMatrixRMaj tangent, int degree) {
    dimension = local.dimension();
    components = local.equation().components();
    centre = Vectors.mean(local.box());
    size = Boxes.diagonal(local.box()) / 2;
    List<int[]> linear = monomials(1);
    for (Motion state : local.equation().uniformStates()) {
      var coefficients = new double[components * dimension];
      Arrays.setAll(
          coefficients, i -> state.gradient()[i / dimension][axisOf(linear.get(i % dimension))]);
      fields.add(new Polynomial(linear, coefficients));
    }
    for (int each = 2; each <= degree; each++) {
      addBalanced(tangent, each);
    }
  }

  private static int axisOf(int[] linear) {
    return linear[1] + 2 * linear[2];
  }

  /** The powers of x, y and z in each monomial of just this degree. */
  private List<int[]> monomials(int degree) {
    var monomials = new ArrayList<int[]>();
    for (int z = 0; z <= (dimension > 2 ? degree : 0); z++) {
      for (int y = 0; y <= (dimension > 1 ? degree - z : 0); y++) {
        monomials.add(new int[] {degree - y - z, y, z});
      }
    }
    return monomials;
  }

  private void addBalanced(DMatrixRMaj tangent, int degree) {
    List<int[]> monomials = monomials(degree);
    List<String> lower = monomials(degree - 2).stream().map(Arrays::toString).toList();
    int slots = dimension + 1;
    var divergence = new DMatrixRMaj(components * lower.size(), components * monomials.size());
    for (int column = 0; column < divergence.numCols; column++) {
      for (int pair = 0; pair < dimension * dimension; pair++) {
        int[] powers = monomials.get(column % monomials.size()).clone();
        int factor = powers[pair / dimension]--;
        factor *= powers[pair % dimension]--;
        for (int i = 0; factor != 0 && i < components; i++) {
          double modulus =
              tangent.get(
                  i * slots + pair / dimension,
                  column / monomials.size() * slots + pair % dimension);
          divergence.add(
              i * lower.size() + lower.indexOf(Arrays.toString(powers)), column, factor * modulus);
        }
      }
    }
    CommonOps_DDRM.divide(divergence, CommonOps_DDRM.elementMaxAbs(divergence));
    DMatrixRMaj basis =
        SingularOps_DDRM.nullspaceSVD(divergence, divergence.numCols - divergence.numRows);
    for (int column = 0; column < basis.numCols; column++) {
      fields.add(
          new Polynomial(monomials, CommonOps_DDRM.extractColumn(basis, column, null).getData()));
    }
  }

  int count() {
    return fields.size();
  }

  /** Adds the jet of each field at a position, one after the other. */
  void addTo(double[] position, double[] jets) {
    double[] place = Vectors.plus(new double[3], 1 / size, Vectors.minus(position, centre));
    int slots = dimension + 1;
    for (int field = 0; field < fields.size(); field++) {
      List<int[]> monomials = fields.get(field).monomials();
      for (int term = 0; term < monomials.size(); term++) {
        for (int slot = 0; slot < slots; slot++) {
          double value =
              slot < dimension
                  ? derivative(monomials.get(term), slot, place)
                  : size * derivative(monomials.get(term), -1, place);
          for (int i = 0; i < components; i++) {
            jets[(field * components + i) * slots + slot] +=
                value * fields.get(field).coefficients()[i * monomials.size() + term];
          }
        }
      }
    }
  }

  /** The derivative of a monomial along an axis, or along −1 its value. */
  private static double derivative(int[] powers, int along, double[] place) {
    double product = along < 0 ? 1 : powers[along];
    for (int axis = 0; axis < 3; axis++) {
      for (int power = axis == along ? 1 : 0; power < powers[axis]; power++) {
        product *= place[axis];
      }
    }
    return product;
  }
}
