package org.overlace.core.transfer;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.overlace.core.spi.Constraint;
import org.overlace.core.spi.Motion;
import org.overlace.fem.Body;
import org.overlace.fem.Seam;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;
import org.overlace.linalg.SparseMatrix;

/**
 * The transfers of all components, between the same nodes: a row for each tied node and component.
 */
final class Rows {
  /** The equations u₂ + H u₂ − Π u₁ = 0 of one component, where H reads only held nodes. */
  record Operator(Transfer fromPrimary, @Nullable Transfer fromHeld) {}

  private final Body secondary;
  private final Body primary;
  private final List<Operator> byComponent;
  private final Transfer transfer;
  private final int components;

  /** The moment correction, (R₂ − Π R₁) R₁⁺, with R the rigid motions of a side's nodes. */
  private @Nullable DMatrixRMaj correction;

  Rows(Seam seam, List<Operator> byComponent) {
    this.byComponent = byComponent;
    transfer = byComponent.get(0).fromPrimary();
    components = byComponent.size();
    secondary = seam.secondary().body();
    primary = seam.primary().body();
  }

  /** Changes each row by the least amount that makes it keep every rigid motion. */
  void correct(List<Motion> motions) {
    double[] box = Boxes.around(primary.geometry().points(transfer.columns()));
    DMatrixRMaj onPrimary = motions(primary, transfer.columns(), motions, box);
    DMatrixRMaj onSecondary = motions(secondary, transfer.rows(), motions, box);
    DMatrixRMaj missed = onSecondary.copy();
    for (int row = 0; row < missed.numRows; row++) {
      Operator operator = byComponent.get(row % components);
      addProduct(row, -1, operator.fromPrimary(), transfer.columns(), onPrimary, missed);
      Transfer fromHeld = operator.fromHeld();
      if (fromHeld != null) {
        addProduct(row, 1, fromHeld, transfer.rows(), onSecondary, missed);
      }
    }
    // Nodes on one line cannot tell a turn about it, so the inverse is a generalised one.
    var inverse = new DMatrixRMaj(onPrimary.numCols, onPrimary.numRows);
    CommonOps_DDRM.pinv(onPrimary, inverse);
    correction = CommonOps_DDRM.mult(missed, inverse, null);
  }

  /** Adds a multiple of one row of an operator, applied to the motions of some nodes. */
  private void addProduct(
      int row, int sign, Transfer operator, int[] nodes, DMatrixRMaj motions, DMatrixRMaj sums) {
    SparseMatrix matrix = operator.matrix();
    int node = row / components;
    for (int at = matrix.rowStart()[node]; at < matrix.rowStart()[node + 1]; at++) {
      int place = Arrays.binarySearch(nodes, operator.columns()[matrix.columnIndex()[at]]);
      for (int k = 0; k < motions.numCols; k++) {
        sums.add(
            row,
            k,
            sign * matrix.values()[at] * motions.get(place * components + row % components, k));
      }
    }
  }

  private DMatrixRMaj motions(Body body, int[] nodes, List<Motion> motions, double[] box) {
    var values = new DMatrixRMaj(nodes.length * components, motions.size());
    for (int row = 0; row < values.numRows; row++) {
      double[] position = body.geometry().points(nodes[row / components]);
      for (int k = 0; k < motions.size(); k++) {
        values.set(
            row,
            k,
            motions
                .get(k)
                .scaledAt(row % components, position, Vectors.mean(box), Boxes.diagonal(box)));
      }
    }
    return values;
  }

  /** The secondary unknown of a row. */
  int own(int row) {
    return (secondary.firstFunction() + transfer.rows()[row / components]) * components
        + row % components;
  }

  Constraint.Row equation(int row) {
    var unknowns = new IntArrayList(new int[] {own(row)});
    var coefficients = new DoubleArrayList(new double[] {1});
    Operator operator = byComponent.get(row % components);
    addTerms(row, -1, operator.fromPrimary(), primary, unknowns, coefficients);
    Transfer fromHeld = operator.fromHeld();
    if (fromHeld != null) {
      addTerms(row, 1, fromHeld, secondary, unknowns, coefficients);
    }
    DMatrixRMaj change = correction;
    for (int column = 0; change != null && column < change.numCols; column++) {
      unknowns.add(primaryUnknown(column));
      coefficients.add(-change.get(row, column));
    }
    return new Constraint.Row(unknowns.toIntArray(), coefficients.toDoubleArray());
  }

  private void addTerms(
      int row,
      int sign,
      Transfer operator,
      Body body,
      IntArrayList unknowns,
      DoubleArrayList coefficients) {
    SparseMatrix matrix = operator.matrix();
    int node = row / components;
    for (int at = matrix.rowStart()[node]; at < matrix.rowStart()[node + 1]; at++) {
      int function = body.firstFunction() + operator.columns()[matrix.columnIndex()[at]];
      unknowns.add(function * components + row % components);
      coefficients.add(sign * matrix.values()[at]);
    }
  }

  private int primaryUnknown(int column) {
    return (primary.firstFunction() + transfer.columns()[column / components]) * components
        + column % components;
  }
}
