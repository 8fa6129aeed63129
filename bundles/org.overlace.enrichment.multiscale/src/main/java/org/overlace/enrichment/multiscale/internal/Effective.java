package org.overlace.enrichment.multiscale.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.overlace.core.result.Quantity;
import org.overlace.core.specimen.Specimen;
import org.overlace.core.spi.Constitutive;

/** The uniform material that stands for a cell. */
final class Effective {
  private static final int STRAINS = 6;

  /** A cell whose least stiffness is below this share of its greatest falls apart. */
  private static final double LOOSE = 1e-10;

  private final Influence influence;
  private final List<UnitState> states;
  private final DMatrixRMaj matrix;
  private final double solidShare;

  Effective(Influence influence) {
    this.influence = influence;
    states = influence.states();
    Specimen core = influence.core();
    int count = states.size();
    double gross = core.grossMeasure();
    double[] sums =
        core.sum(
            count * count + 1,
            (point, totals) -> {
              double[] jets = influence.totalJets(point);
              double[] fluxes = Algebra.fluxes(point, jets, core.jetSize());
              Algebra.addProducts(point.measure() / gross, jets, fluxes, core.jetSize(), totals, 0);
              totals[count * count] += point.measure() / gross;
            });
    matrix = DMatrixRMaj.wrap(count, count, Arrays.copyOf(sums, count * count));
    solidShare = sums[count * count];
  }

  List<UnitState> states() {
    return states;
  }

  /** The stiffness or the conductivity, with a row for each unit state. */
  DMatrixRMaj matrix() {
    return matrix;
  }

  /** The share of the cell that is not void. */
  double solidShare() {
    return solidShare;
  }

  /** Whether it resists every state. */
  boolean isFirm() {
    return NormOps_DDRM.conditionP2(matrix) < 1 / LOOSE;
  }

  /**
   * The same in three dimensions. A bar or a plane part asks only for the stresses under its own
   * states, so the matrix has those, and any stiffness against the strains that are square to them.
   */
  Constitutive constitutive() {
    boolean isElastic = UnitState.isElastic(influence.core().part());
    int size = isElastic ? STRAINS : 3;
    DMatrixRMaj strains =
        isElastic ? mean("strain", 2, solidShare) : new DMatrixRMaj(size, states.size());
    DMatrixRMaj stresses = isElastic ? mean("stress", 1, 1) : new DMatrixRMaj(size, states.size());
    for (int row = 0; row < states.size(); row++) {
      for (int column = 0; column < states.size(); column++) {
        strains.set(states.get(row).place(), column, row == column ? 1 : 0);
        stresses.set(states.get(row).place(), column, matrix.get(row, column));
      }
    }
    DMatrixRMaj tangent = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.multAdd(-1, strains, Algebra.inverse(strains), tangent);
    CommonOps_DDRM.scale(matrix.get(0, 0), tangent);
    CommonOps_DDRM.multAddTransB(
        CommonOps_DDRM.mult(stresses, Algebra.inverse(matrix), null), stresses, tangent);
    return new Uniform(tangent);
  }

  /** The mean of a tensor under each state, over a share of the cell. */
  private DMatrixRMaj mean(String name, double shearFactor, double share) {
    Specimen core = influence.core();
    Quantity tensor =
        core.part().physics().get(0).contribution().quantities().stream()
            .filter(quantity -> quantity.name().equals(name))
            .findFirst()
            .orElseThrow();
    int count = states.size();
    int size = core.jetSize();
    double measure = share * core.grossMeasure();
    double[] sums =
        core.sum(
            STRAINS * count,
            (point, totals) -> {
              double[] jets = influence.totalJets(point);
              var state = new double[point.medium().stateSize()];
              for (int column = 0; column < count; column++) {
                point
                    .medium()
                    .derive(
                        point.position(),
                        Arrays.copyOfRange(jets, column * size, (column + 1) * size),
                        state);
                for (int row = 0; row < STRAINS; row++) {
                  double value = (row < 3 ? 1 : shearFactor) * tensor.reader().read(state, row);
                  totals[row * count + column] += point.measure() / measure * value;
                }
              }
            });
    return DMatrixRMaj.wrap(STRAINS, count, sums);
  }

  private record Uniform(DMatrixRMaj tangent) implements Constitutive {
    @Override
    public boolean isUniform() {
      return true;
    }

    @Override
    public void tangent(double[] point, double[] matrix) {
      System.arraycopy(tangent.getData(), 0, matrix, 0, tangent.getNumElements());
    }
  }
}
