package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.core.Location;
import org.overlace.core.SolveException;
import org.overlace.linalg.Layout;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/** The free unknowns of a system, and its matrix on them. */
final class Reduction {
  private static final long MOST_ENTRIES = Integer.MAX_VALUE - 16;

  private final LinearSystem system;
  private final int components;

  /** For each unknown, its number among the free ones, or -1. */
  private final int[] numbers;

  private final int[] free;

  Reduction(LinearSystem system) {
    this.system = system;
    components = system.components();
    free = IntStream.range(0, system.size()).filter(unknown -> !system.isFixed(unknown)).toArray();
    numbers = new int[system.size()];
    Arrays.fill(numbers, -1);
    for (int number = 0; number < free.length; number++) {
      numbers[free[number]] = number;
    }
  }

  int size() {
    return free.length;
  }

  int multipliers() {
    return (int) Arrays.stream(free).filter(i -> i / components >= system.bodyFunctions()).count();
  }

  /** The function of a body that a free unknown is at. */
  int host(int number) {
    return system.host(free[number] / components);
  }

  double[] restrict(double[] all) {
    return Arrays.stream(free).mapToDouble(unknown -> all[unknown]).toArray();
  }

  /** Puts values in the places of the free unknowns. */
  double[] expand(double[] values, double[] all) {
    for (int number = 0; number < free.length; number++) {
      all[free[number]] = values[number];
    }
    return all;
  }

  Layout layout() {
    var points = new double[3 * system.bodyFunctions()];
    for (int function = 0; function < system.bodyFunctions(); function++) {
      System.arraycopy(system.model().position(function), 0, points, 3 * function, 3);
    }
    return new Layout(IntStream.range(0, size()).map(this::host).toArray(), points);
  }

  /** The sum of some matrices, without the rows and columns of fixed unknowns. */
  SparseMatrix compress(List<LinearSystem.Scaled> matrices) {
    Work work = system.model().work();
    var starts = new int[size() + 1];
    var columnsOf = new int[system.functions()][];
    work.forEach(
        system.functions(),
        IntArrayList::new,
        (scratch, function) -> columnsOf[function] = columns(matrices, function, scratch));
    for (int number = 0; number < size(); number++) {
      long end = (long) starts[number] + columnsOf[free[number] / components].length;
      if (end > MOST_ENTRIES) {
        throw new SolveException(
            Location.NONE, "The matrix has over two billion entries. Use coarser meshes.");
      }
      starts[number + 1] = (int) end;
    }
    var matrix =
        new SparseMatrix(
            size(), size(), starts, columnIndex(starts, columnsOf), new double[starts[size()]]);
    work.forEach(
        system.functions(),
        () -> new int[size()],
        (places, function) -> {
          int[] columns = columnsOf[function];
          for (int i = 0; i < columns.length; i++) {
            places[columns[i]] = i;
          }
          matrices.forEach(part -> fill(part, function, places, starts, matrix.values()));
        });
    return matrix;
  }

  private int[] columnIndex(int[] starts, int[][] columnsOf) {
    var index = new int[starts[size()]];
    for (int number = 0; number < size(); number++) {
      int[] columns = columnsOf[free[number] / components];
      System.arraycopy(columns, 0, index, starts[number], columns.length);
    }
    return index;
  }

  private int[] columns(List<LinearSystem.Scaled> matrices, int function, IntArrayList blocks) {
    blocks.clear();
    for (LinearSystem.Scaled part : matrices) {
      part.matrix().forEachBlock(function, (column, values, at) -> blocks.add(column));
    }
    int[] sorted = blocks.toIntArray();
    Arrays.sort(sorted);
    blocks.clear();
    for (int i = 0; i < sorted.length; i++) {
      for (int k = 0; k < components && (i == 0 || sorted[i] > sorted[i - 1]); k++) {
        if (numbers[sorted[i] * components + k] >= 0) {
          blocks.add(numbers[sorted[i] * components + k]);
        }
      }
    }
    return blocks.toIntArray();
  }

  private void fill(
      LinearSystem.Scaled part, int function, int[] places, int[] starts, double[] to) {
    part.matrix()
        .forEachBlock(
            function,
            (column, values, at) -> {
              for (int i = 0; i < components; i++) {
                int row = numbers[function * components + i];
                for (int k = 0; k < components && row >= 0; k++) {
                  int number = numbers[column * components + k];
                  if (number >= 0) {
                    to[starts[row] + places[number]] +=
                        part.factor() * values[at + i * components + k];
                  }
                }
              }
            });
  }
}
