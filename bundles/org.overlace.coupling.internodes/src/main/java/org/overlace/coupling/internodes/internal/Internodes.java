package org.overlace.coupling.internodes.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Vectors;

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
  protected Transfer values(Seam seam, Settings settings, Sweep sweep) {
    return interpolation(seam, settings, sweep.work());
  }

  /**
   * At a held node the force includes the support's, so the traction there is taken from the
   * nearest free node: with E that extension, Q = M₁ Π₁₂ E (M₂ E)⁻¹ on the rows of the free nodes.
   */
  @Override
  protected Transfer forces(
      Transfer values, BitSet held, Seam seam, Settings settings, Sweep sweep) {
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
    return Transfer.of(
        values.rows(),
        values.columns(),
        onFreeRows(onPrimary, values.rows(), held, seam, settings, sweep));
  }

  @Override
  protected Optional<Transfer> heldForces(
      Transfer values, BitSet held, Seam seam, Settings settings, Sweep sweep) {
    if (held.isEmpty()) {
      return Optional.empty();
    }
    int[] rows = values.rows();
    int[] places = IntStream.range(0, rows.length).filter(i -> held.get(rows[i])).toArray();
    DMatrixRMaj mass = Matrices.mass(seam.secondary(), rows, sweep, false);
    DMatrixRMaj onHeld =
        CommonOps_DDRM.extract(
            mass,
            IntStream.range(0, rows.length).toArray(),
            rows.length,
            places,
            places.length,
            null);
    return Optional.of(
        Transfer.of(
            rows, held.stream().toArray(), onFreeRows(onHeld, rows, held, seam, settings, sweep)));
  }

  /** (Eᵀ M₂)⁻¹ Eᵀ B, with zero in the rows of held nodes. It overwrites B. */
  private static DMatrixRMaj onFreeRows(
      DMatrixRMaj products, int[] rows, BitSet held, Seam seam, Settings settings, Sweep sweep) {
    DMatrixRMaj mass = Matrices.mass(seam.secondary(), rows, sweep, false);
    int[] free = IntStream.range(0, rows.length).filter(i -> !held.get(rows[i])).toArray();
    for (int row = 0; row < rows.length; row++) {
      if (held.get(rows[row])) {
        int heir = nearest(seam.secondary().body().geometry(), rows, row, free);
        moveRow(mass, row, heir);
        moveRow(products, row, heir);
        mass.set(row, row, 1);
      }
    }
    for (int i = 0; i < mass.getNumElements(); i++) {
      if (held.get(rows[i % rows.length]) && !held.get(rows[i / rows.length])) {
        mass.set(i, 0);
      }
    }
    return Matrices.solve(mass, products, settings.location());
  }

  private static int nearest(MeshGeometry geometry, int[] nodes, int to, int[] among) {
    double[] point = geometry.points(nodes[to]);
    return Arrays.stream(among)
        .boxed()
        .min(Comparator.comparingDouble(i -> Vectors.distance(point, geometry.points(nodes[i]))))
        .orElseThrow();
  }

  private static void moveRow(DMatrixRMaj matrix, int from, int to) {
    for (int column = 0; column < matrix.numCols; column++) {
      matrix.add(to, column, matrix.get(from, column));
      matrix.set(from, column, 0);
    }
  }
}
