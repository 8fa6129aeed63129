package org.overlace.coupling.internodes.internal;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.transfer.Matrices;
import org.overlace.core.transfer.RadialBasis;
import org.overlace.core.transfer.Transfer;
import org.overlace.core.transfer.TransferMethod;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;

/**
 * Internodes: values go one way by Π₂₁, and tractions the other by Π₁₂, so that r₁ + Q r₂ = 0 with
 * Q = M₁ Π₁₂ M₂⁻¹. It is not symmetric, and keeps forces only with the moment correction.
 */
public final class Internodes extends TransferMethod {
  @Override
  protected List<Key<?>> ownKeys() {
    return List.of(OVER, RadialBasis.RADIUS, RadialBasis.RESCALED);
  }

  @Override
  protected Operators operators(Seam seam, Settings settings, Sweep sweep) {
    Transfer values = interpolation(seam, settings, sweep.work());
    Seam reversed = seam.reversed();
    if (reversed.tiedNodes().isEmpty()) {
      throw new ModelException(
          settings.location(),
          "No node of '%s' lies on '%s', so no traction would reach it. Refine it, or use the default method."
              .formatted(seam.primary().body().name(), seam.secondary().body().name()));
    }
    DMatrixRMaj back =
        interpolation(reversed, settings, sweep.work()).full(values.columns(), values.rows());
    DMatrixRMaj onPrimary =
        CommonOps_DDRM.multTransA(
            back, Matrices.mass(seam.primary(), values.columns(), sweep, false), null);
    DMatrixRMaj transposed =
        Matrices.solve(
            Matrices.mass(seam.secondary(), values.rows(), sweep, false),
            onPrimary,
            settings.location());
    return new Operators(values, Transfer.of(values.rows(), values.columns(), transposed));
  }
}
