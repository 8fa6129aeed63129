package org.overlace.linalg.internal.multigrid;

import java.util.ArrayList;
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
 */
final class GaussSeidel {
  private static final int POWER_STEPS = 6;

  /** So few steps of the power method fall short by about this factor. */
  private static final double POWER_SHORTFALL = 1.15;

  @SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
  private record Patch(int[] nodes, PackedRows lower, PackedRows upper) {}

  private final Diagonal diagonal;
  private final int size;
  private final Work work;
  private final Patch[] patches;
  private final List<List<Patch>> colours = new ArrayList<>();

  GaussSeidel(BlockRows matrix, Diagonal diagonal, Work work) {
    this.diagonal = diagonal;
    this.work = work;
    size = matrix.blockSize();
    var colouring = new Colouring(matrix, work);
    long[] ranks = colouring.ranks();
    patches = new Patch[colouring.patches().size()];
    work.forEach(
        patches.length,
        () -> new Packer(matrix, ranks),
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
      forEach(colour, patch -> forward(patch, b, x));
    }
    work.forEach(patches.length, index -> leftOver(patches[index], x, residual));
  }

  /** Improves x by a backward sweep. */
  void finish(double[] b, double[] x) {
    for (int colour = colours.size() - 1; colour >= 0; colour--) {
      forEach(colours.get(colour), patch -> backward(patch, b, x));
    }
  }

  private void forEach(List<Patch> colour, Consumer<Patch> body) {
    work.forEach(colour.size(), index -> body.accept(colour.get(index)));
  }

  private void forward(Patch patch, double[] b, double[] x) {
    for (int row = 0; row < patch.nodes.length; row++) {
      int node = patch.nodes[row];
      diagonal.multiply(diagonal.inverses, node, b, node * size, x);
      patch.lower.addProduct(row, -1, x, x, node * size);
    }
  }

  private void leftOver(Patch patch, double[] x, double[] residual) {
    var scaled = new double[patch.nodes.length * size];
    for (int row = 0; row < patch.nodes.length; row++) {
      patch.upper.addProduct(row, -1, x, scaled, row * size);
      diagonal.multiply(diagonal.blocks, patch.nodes[row], scaled, row * size, residual);
    }
  }

  private void backward(Patch patch, double[] b, double[] x) {
    for (int row = patch.nodes.length - 1; row >= 0; row--) {
      int node = patch.nodes[row];
      diagonal.multiply(diagonal.inverses, node, b, node * size, x);
      patch.lower.addProduct(row, -1, x, x, node * size);
      patch.upper.addProduct(row, -1, x, x, node * size);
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
    var image = new double[x.length];
    double growth = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      System.arraycopy(x, 0, image, 0, x.length);
      work.forEach(patches.length, index -> addOffDiagonal(patches[index], x, image));
      growth = Spans.norm(image, work) / Spans.norm(x, work);
      System.arraycopy(image, 0, x, 0, x.length);
    }
    return POWER_SHORTFALL * growth;
  }

  private void addOffDiagonal(Patch patch, double[] x, double[] y) {
    for (int row = 0; row < patch.nodes.length; row++) {
      patch.lower.addProduct(row, 1, x, y, patch.nodes[row] * size);
      patch.upper.addProduct(row, 1, x, y, patch.nodes[row] * size);
    }
  }

  /** One thread's buffers for making patches. */
  private final class Packer {
    private final BlockRows matrix;
    private final long[] ranks;
    private final PackedRows.Builder lower = new PackedRows.Builder(size, size);
    private final PackedRows.Builder upper = new PackedRows.Builder(size, size);
    private final double[] scaled = new double[size * size];

    Packer(BlockRows matrix, long[] ranks) {
      this.matrix = matrix;
      this.ranks = ranks;
    }

    Patch pack(int[] nodes) {
      for (int node : nodes) {
        addRow(node);
      }
      return new Patch(nodes, lower.build(), upper.build());
    }

    private void addRow(int node) {
      int[] columns = matrix.columns(node);
      double[] values = matrix.values(node);
      int area = size * size;
      for (int block = 0; block < columns.length; block++) {
        int other = columns[block];
        if (other != node) {
          Dense.multiply(
              size, size, size, diagonal.inverses, node * area, values, block * area, scaled, 0);
          (ranks[other] < ranks[node] ? lower : upper).add(other, scaled, 0);
        }
      }
      lower.endRow();
      upper.endRow();
    }
  }
}
