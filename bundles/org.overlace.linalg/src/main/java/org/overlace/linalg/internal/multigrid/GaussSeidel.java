package org.overlace.linalg.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.internal.blocks.Dense;
import org.overlace.linalg.internal.blocks.Spans;
import org.overlace.runtime.Work;

/**
 * Block Gauss–Seidel sweeps, in parallel over the patches of one {@link Colouring colour}. The
 * matrix is held as D (I + L + U), where L reaches the nodes that a forward sweep meets earlier. So
 * a forward sweep from zero reads only L, its residual reads only U, and neither depends on units.
 *
 * <p>Its own vectors hold the nodes patch after patch, and every pass reads the matrix in ascending
 * order, which lets the processor fetch ahead.
 */
final class GaussSeidel {
  private static final int POWER_STEPS = 6;

  /** So few steps of the power method fall short by about this factor. */
  private static final double POWER_SHORTFALL = 1.15;

  /**
   * Some nodes, with their diagonal blocks and the inverses of those.
   *
   * @param first the place of the first node in the smoother's own vectors
   * @param upper its rows in reverse, as a backward sweep meets them
   */
  @SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
  private record Patch(
      int[] nodes,
      int first,
      double[] blocks,
      double[] inverses,
      PackedRows lower,
      PackedRows upper) {}

  private final int size;
  private final Work work;
  private final Patch[] patches;
  private final List<List<Patch>> colours = new ArrayList<>();

  /** D⁻¹ b, from the start of a cycle to its finish. */
  private final double[] scaled;

  private final double[] own;
  private final double[] spare;

  GaussSeidel(BlockRows matrix, Diagonal diagonal, Work work) {
    this.work = work;
    size = matrix.blockSize();
    scaled = new double[matrix.rows() * size];
    own = new double[scaled.length];
    spare = new double[scaled.length];
    var colouring = new Colouring(matrix, work);
    long[] ranks = colouring.ranks();
    int[] places = colouring.places();
    patches = new Patch[colouring.patches().size()];
    work.forEach(
        patches.length,
        () -> new Packer(matrix, diagonal, ranks, places),
        (packer, index) -> patches[index] = packer.pack(colouring.patches().get(index)));
    for (int index = 0; index < patches.length; index++) {
      while (colours.size() <= colouring.colour(index)) {
        colours.add(new ArrayList<>());
      }
      colours.get(colouring.colour(index)).add(patches[index]);
    }
  }

  /** Sets x to a forward sweep from zero, and gives the residual that is left. */
  void start(double[] b, double[] x, double[] residual) {
    for (List<Patch> colour : colours) {
      forEach(colour, patch -> forward(patch, b));
    }
    work.forEach(patches.length, index -> leftOver(patches[index], x, residual));
  }

  /** Improves x by a backward sweep, for the right-hand side of the last start. */
  void finish(double[] x) {
    work.forEach(patches.length, index -> gather(patches[index], x));
    for (int colour = colours.size() - 1; colour >= 0; colour--) {
      forEach(colours.get(colour), patch -> backward(patch, x));
    }
  }

  private void forEach(List<Patch> colour, Consumer<Patch> body) {
    work.forEach(colour.size(), index -> body.accept(colour.get(index)));
  }

  private void forward(Patch patch, double[] b) {
    int[] nodes = patch.nodes;
    int start = patch.first * size;
    for (int row = 0; row < nodes.length; row++) {
      int to = start + row * size;
      Dense.apply(size, patch.inverses, row * size * size, b, nodes[row] * size, scaled, to);
    }
    System.arraycopy(scaled, start, own, start, nodes.length * size);
    addLower(patch, -1, own);
  }

  private void leftOver(Patch patch, double[] x, double[] residual) {
    int[] nodes = patch.nodes;
    int start = patch.first * size;
    Arrays.fill(spare, start, start + nodes.length * size, 0);
    addUpper(patch, -1, spare);
    for (int row = 0; row < nodes.length; row++) {
      int from = start + row * size;
      Dense.apply(size, patch.blocks, row * size * size, spare, from, residual, nodes[row] * size);
    }
    scatter(patch, x);
  }

  /** L meets only values that the sweep has not yet changed, so its rows may go first. */
  private void backward(Patch patch, double[] x) {
    int start = patch.first * size;
    addLower(patch, -1, scaled);
    System.arraycopy(scaled, start, own, start, patch.nodes.length * size);
    addUpper(patch, -1, own);
    scatter(patch, x);
  }

  /** Adds a multiple of the product of L with its own vector, row after row. */
  private void addLower(Patch patch, double factor, double[] y) {
    for (int row = 0; row < patch.nodes.length; row++) {
      patch.lower.addProduct(row, factor, own, y, (patch.first + row) * size);
    }
  }

  /** The same for U, from the last row to the first. */
  private void addUpper(Patch patch, double factor, double[] y) {
    int last = patch.first + patch.nodes.length - 1;
    for (int row = 0; row < patch.nodes.length; row++) {
      patch.upper.addProduct(row, factor, own, y, (last - row) * size);
    }
  }

  private void gather(Patch patch, double[] x) {
    for (int row = 0; row < patch.nodes.length; row++) {
      copyNode(x, patch.nodes[row], own, patch.first + row);
    }
  }

  private void scatter(Patch patch, double[] x) {
    for (int row = 0; row < patch.nodes.length; row++) {
      copyNode(own, patch.first + row, x, patch.nodes[row]);
    }
  }

  private void copyNode(double[] source, int from, double[] target, int to) {
    if (size == 3) {
      target[3 * to] = source[3 * from];
      target[3 * to + 1] = source[3 * from + 1];
      target[3 * to + 2] = source[3 * from + 2];
    } else {
      System.arraycopy(source, from * size, target, to * size, size);
    }
  }

  /** An estimate of the largest eigenvalue of D⁻¹ A. */
  double spectralRadius(Level level) {
    boolean[] isActive = level.isActive();
    var random = new SplittableRandom(1);
    var x = new double[level.nodes() * size];
    for (int i = 0; i < x.length; i++) {
      x[i] = isActive[i] ? random.nextDouble() - 0.5 : 0;
    }
    work.forEach(patches.length, index -> gather(patches[index], x));
    double growth = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      System.arraycopy(own, 0, spare, 0, own.length);
      work.forEach(
          patches.length,
          index -> {
            addLower(patches[index], 1, spare);
            addUpper(patches[index], 1, spare);
          });
      growth = Spans.norm(spare, work) / Spans.norm(own, work);
      System.arraycopy(spare, 0, own, 0, own.length);
    }
    return POWER_SHORTFALL * growth;
  }

  /** One thread's buffers for making patches. */
  private final class Packer {
    private final BlockRows matrix;
    private final Diagonal diagonal;
    private final long[] ranks;
    private final int[] places;
    private final PackedRows.Builder lower = new PackedRows.Builder(size, size);
    private final PackedRows.Builder upper = new PackedRows.Builder(size, size);
    private final int area = size * size;
    private final double[] block = new double[area];

    Packer(BlockRows matrix, Diagonal diagonal, long[] ranks, int[] places) {
      this.matrix = matrix;
      this.diagonal = diagonal;
      this.ranks = ranks;
      this.places = places;
    }

    Patch pack(int[] nodes) {
      var blocks = new double[nodes.length * area];
      var inverses = new double[blocks.length];
      for (int row = 0; row < nodes.length; row++) {
        System.arraycopy(diagonal.blocks, nodes[row] * area, blocks, row * area, area);
        System.arraycopy(diagonal.inverses, nodes[row] * area, inverses, row * area, area);
        addRow(nodes[row]);
      }
      return new Patch(
          nodes, places[nodes[0]], blocks, inverses, lower.build(), upper.buildReversed());
    }

    private void addRow(int node) {
      int[] columns = matrix.columns(node);
      double[] values = matrix.store(node);
      for (int index = 0; index < columns.length; index++) {
        int other = columns[index];
        if (other != node) {
          int at = matrix.start(node) + index * area;
          Dense.multiply(size, size, size, diagonal.inverses, node * area, values, at, block, 0);
          (ranks[other] < ranks[node] ? lower : upper).add(places[other], block, 0);
        }
      }
      lower.endRow();
      upper.endRow();
    }
  }
}
