package org.overlace.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums entries into a square sparse matrix. */
public final class Triplets {
  private final List<TreeMap<Integer, Double>> rows = new ArrayList<>();

  public Triplets(int size) {
    for (int row = 0; row < size; row++) {
      rows.add(new TreeMap<>());
    }
  }

  public Triplets add(int row, int column, double value) {
    rows.get(row).merge(column, value, Double::sum);
    return this;
  }

  /** Adds the value to an entry and to its mirror image. */
  public Triplets addPair(int row, int column, double value) {
    return add(row, column, value).add(column, row, value);
  }

  public SparseMatrix matrix() {
    int size = rows.size();
    int[] start = new int[size + 1];
    int[] columns = new int[rows.stream().mapToInt(Map::size).sum()];
    double[] values = new double[columns.length];
    int next = 0;
    for (int row = 0; row < size; row++) {
      for (var entry : rows.get(row).entrySet()) {
        columns[next] = entry.getKey();
        values[next++] = entry.getValue();
      }
      start[row + 1] = next;
    }
    return new SparseMatrix(size, size, start, columns, values);
  }
}
