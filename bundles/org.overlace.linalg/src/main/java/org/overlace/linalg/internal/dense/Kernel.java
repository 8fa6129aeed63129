package org.overlace.linalg.internal.dense;

/** The innermost loops of the dense algebra. Implementations have no state. */
public interface Kernel {
  /** How many columns {@link #subtractColumns} and {@link #dotColumns} take at once. */
  int GROUP = 4;

  int tileRows();

  int tileColumns();

  /**
   * Subtracts A Bᵀ from the tile of C that starts at this row and column. For each of the depth
   * terms, a holds {@link #tileRows} consecutive numbers and b holds {@link #tileColumns}.
   */
  void subtractTile(
      int depth, double[] a, int aStart, double[] b, int bStart, Columns c, int row, int column);

  /** y(i) −= Σ a(i, j) factors(j) for the rows in a range, over a group of columns j. */
  void subtractColumns(Columns a, int column, double[] factors, int from, int to, double[] y);

  /** y(j) −= Σ a(i, j) y(i) for a group of columns j, over the rows i in a range below it. */
  void dotColumns(Columns a, int column, int from, int to, double[] y);

  /**
   * Does {@link #subtractColumns} for a panel of {@link #tileRows} vectors, stored row by row. The
   * factors are the panel's own rows for those columns.
   */
  void subtractFromPanel(Columns a, int column, int from, int to, double[] panel);

  /** Does {@link #dotColumns} for such a panel. */
  void dotPanel(Columns a, int column, int from, int to, double[] panel);

  /** C += AᵀB, all stored by rows. Every kernel rounds this one alike. */
  void addProduct(int m, int n, int k, double[] a, double[] b, double[] c);
}
