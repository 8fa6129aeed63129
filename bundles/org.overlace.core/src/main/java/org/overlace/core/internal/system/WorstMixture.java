package org.overlace.core.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The largest error that any mixture of some uniform states has. One component of the error is A :
 * σ for a matrix A. Among the fluxes σ with no principal value above 1, that peaks at the sum of
 * A's singular values. Points may be added from many threads.
 */
final class WorstMixture {

  private final int components;

  /** A row for each state's exact flux, and one for the amount of that state in any flux. */
  private final DMatrixRMaj exact;

  private final DMatrixRMaj amounts;
  private final DoubleAccumulator largest = new DoubleAccumulator(Math::max, 0);

  WorstMixture(List<double[]> fluxes, int components) {
    this.components = components;
    exact = new DMatrixRMaj(fluxes.toArray(double[][]::new));
    amounts = exact.createLike();
    CommonOps_DDRM.pinv(CommonOps_DDRM.transpose(exact, null), amounts);
  }

  /** Adds a point, with the flux that was computed there for each state. */
  void add(List<double[]> fluxes) {
    var errors = new DMatrixRMaj(fluxes.toArray(double[][]::new));
    CommonOps_DDRM.subtractEquals(errors, exact);
    DMatrixRMaj forms = CommonOps_DDRM.multTransA(errors, amounts, null);
    for (int row = 0; row < forms.getNumRows(); row++) {
      DMatrixRMaj form = CommonOps_DDRM.extractRow(forms, row, null);
      form.reshape(components, forms.getNumCols() / components, true);
      // This bound spares most points the decomposition.
      if (Math.sqrt(components) * NormOps_DDRM.normF(form) > largest.get()) {
        largest.accumulate(Arrays.stream(SingularOps_DDRM.singularValues(form)).sum());
      }
    }
  }

  double largest() {
    return largest.get();
  }
}
