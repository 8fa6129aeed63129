package org.overlace.linalg.internal.frontal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.overlace.linalg.SparseMatrix;
import org.overlace.linalg.internal.dense.Columns;
import org.overlace.linalg.internal.ordering.FrontTree;
import org.overlace.runtime.Work;

/** Builds fronts from the matrix and from their children's updates. Each thread has its own. */
final class Assembler {
  private static final int PARALLEL_COLUMNS = 512;

  private final ScaledMatrix matrix;
  private final FrontTree tree;
  private final PagePool pool;
  private final Work work;
  private final BooleanSupplier threadsAreIdle;

  /** The row of each position in the front at hand. */
  private final int[] local;

  private PagePool.Page factorPage = new PagePool.Page(new double[0], 0, 0);
  private int factorPageUsed;

  Assembler(
      ScaledMatrix matrix,
      FrontTree tree,
      PagePool pool,
      Work work,
      BooleanSupplier threadsAreIdle) {
    this.matrix = matrix;
    this.tree = tree;
    this.pool = pool;
    this.work = work;
    this.threadsAreIdle = threadsAreIdle;
    local = new int[tree.unknownAt().length];
  }

  /** Sums a front, and gives its children's pages back to the pool. */
  Front assemble(int index, List<Front> children) {
    Front front = layOut(index, children);
    allocate(front, front.lower);
    addEntries(matrix.transposed(), index, front.lower);
    if (!front.symmetric) {
      allocate(front, front.upper);
      addEntries(matrix.original(), index, front.upper);
    }
    int firstDelayed = tree.pivots(index);
    for (Front child : children) {
      int[] map = new int[child.size];
      for (int i = child.eliminated; i < child.size; i++) {
        map[i] = i < child.summed ? firstDelayed++ : local[child.rows[i]];
      }
      extendAdd(child, child.lower, map, front.lower, front.upper);
      if (!front.symmetric) {
        extendAdd(child, child.upper, map, front.upper, front.lower);
      }
      pool.giveBack(child.borrowed);
    }
    return front;
  }

  /** The front's own pivots go first, since the delayed ones mostly wait for them. */
  private Front layOut(int index, List<Front> children) {
    int own = tree.pivots(index);
    int summed = own;
    for (Front child : children) {
      summed += child.delayed();
    }
    int[] boundary = tree.boundary(index);
    int[] rows = new int[summed + boundary.length];
    for (int i = 0; i < own; i++) {
      rows[i] = tree.firstPivot(index) + i;
      local[rows[i]] = i;
    }
    for (int i = 0; i < boundary.length; i++) {
      rows[summed + i] = boundary[i];
      local[boundary[i]] = summed + i;
    }
    int[] columns = matrix.isSymmetric() ? rows : rows.clone();
    int next = own;
    for (Front child : children) {
      System.arraycopy(child.rows, child.eliminated, rows, next, child.delayed());
      System.arraycopy(child.columns, child.eliminated, columns, next, child.delayed());
      next += child.delayed();
    }
    return new Front(rows, columns, summed);
  }

  /** The fully summed columns are built where the factor will stay; the rest is borrowed. */
  private void allocate(Front front, Columns triangle) {
    for (int j = 0; j < front.summed; j++) {
      int length = front.size - j;
      if (factorPageUsed + length > factorPage.length) {
        int wanted = Math.max(length, pool.pageLength());
        factorPage = pool.take(PagePool.roundedUp(wanted));
        factorPageUsed = 0;
      }
      triangle.arrays[j] = factorPage.array;
      triangle.offsets[j] = factorPage.start + factorPageUsed - j;
      factorPageUsed += length;
    }
    int from = front.summed;
    while (from < front.size) {
      int to = from;
      int used = 0;
      do {
        triangle.offsets[to] = used - to;
        used += front.size - to++;
      } while (to < front.size && used + front.size - to <= pool.pageLength());
      PagePool.Page page = pool.take(used);
      front.borrowed.add(page);
      for (; from < to; from++) {
        triangle.arrays[from] = page.array;
        triangle.offsets[from] += page.start;
      }
    }
  }

  /** Each pivot's row of the source, from the diagonal on, becomes a column of the triangle. */
  private void addEntries(SparseMatrix source, int index, Columns triangle) {
    for (int j = 0; j < tree.pivots(index); j++) {
      addRow(source, tree.firstPivot(index) + j, triangle.arrays[j], triangle.offsets[j]);
    }
  }

  private void addRow(SparseMatrix source, int pivot, double[] target, int offset) {
    int row = tree.unknownAt()[pivot];
    int[] positionOf = tree.positionOf();
    int[] columns = source.columnIndex();
    double[] values = source.values();
    double[] scale = matrix.scale();
    for (int entry = source.rowStart()[row]; entry < source.rowStart()[row + 1]; entry++) {
      int position = positionOf[columns[entry]];
      if (position >= pivot) {
        target[offset + local[position]] = values[entry] * scale[row] * scale[columns[entry]];
      }
    }
  }

  private void extendAdd(Front child, Columns source, int[] map, Columns target, Columns mirror) {
    // Only a delayed column can land beyond some of its rows, and so in the other triangle.
    for (int j = child.eliminated; j < child.summed; j++) {
      for (int i = j; i < child.size; i++) {
        if (map[i] >= map[j]) {
          target.add(map[i], map[j], source.get(i, j));
        } else {
          mirror.add(map[j], map[i], source.get(i, j));
        }
      }
    }
    int count = child.size - child.summed;
    if (count >= PARALLEL_COLUMNS && threadsAreIdle.getAsBoolean()) {
      work.forEach(count, j -> addColumn(source, child.summed + j, map, target));
    } else {
      for (int j = child.summed; j < child.size; j++) {
        addColumn(source, j, map, target);
      }
    }
  }

  private static void addColumn(Columns source, int column, int[] map, Columns target) {
    double[] from = source.arrays[column];
    int fromOffset = source.offsets[column];
    double[] to = target.arrays[map[column]];
    int toOffset = target.offsets[map[column]];
    for (int i = column; i < map.length; i++) {
      to[toOffset + map[i]] += from[fromOffset + i];
    }
  }
}
