package org.overlace.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.overlace.runtime.Work;

/**
 * Runs through an integration domain on all threads, each with its own buffers. A visitor gets each
 * piece as the media {@link Media#divide divide} it.
 */
public record Sweep(Stack stack, Media media, Work work) {
  /** The buffers of one thread. */
  public static final class Lane {
    private final PiecePoints points;
    private final Integrator integrator;
    private final Jets spare = new Jets();
    private final double[] sums;
    private final int components;
    private final List<CellSums> pending = new ArrayList<>();

    private Lane(Sweep sweep, int sumCount) {
      points = new PiecePoints(sweep.stack, sweep.media);
      components = sweep.media.components();
      integrator = new Integrator(components);
      sums = new double[sumCount];
    }

    public PiecePoints points() {
      return points;
    }

    public Integrator integrator() {
      return integrator;
    }

    /** Room for functions that the caller derives from those of a layer. */
    public Jets spare() {
      return spare;
    }

    /**
     * Adds the local matrix of two layers of the loaded piece. The pieces of one cell are summed
     * first, so the matrix is complete only when the sweep ends.
     */
    public void add(BlockMatrix matrix, LayerPoints test, LayerPoints trial, double[] local) {
      if (points.layers().size() == 1 || !test.equals(trial)) {
        matrix.add(test.functions(), trial.functions(), local);
        return;
      }
      Layer layer = test.layer();
      boolean isTop = test.equals(points.layers().get(0));
      sumsFor(matrix, layer.body()).add(layer.cell(), isTop, test.functions(), local);
    }

    private CellSums sumsFor(BlockMatrix matrix, Body body) {
      for (CellSums known : pending) {
        if (known.isFor(matrix, body)) {
          return known;
        }
      }
      pending.add(new CellSums(matrix, body, components));
      return pending.get(pending.size() - 1);
    }

    /** This thread's share of the sums. */
    public double[] sums() {
      return sums;
    }
  }

  public void forEach(List<Piece> domain, BiConsumer<Lane, Piece> visitor) {
    sum(domain, 0, visitor);
  }

  /** Visits each piece, and gives the totals of some {@link Lane#sums}. */
  public double[] sum(List<Piece> domain, int count, BiConsumer<Lane, Piece> visitor) {
    List<Lane> lanes =
        work.forEach(
            domain.size(),
            () -> new Lane(this, count),
            (lane, i) -> visit(lane, domain.get(i), visitor));
    lanes.forEach(lane -> lane.pending.forEach(CellSums::finish));
    var totals = new double[count];
    Arrays.setAll(totals, i -> lanes.stream().mapToDouble(lane -> lane.sums[i]).sum());
    return totals;
  }

  private void visit(Lane lane, Piece piece, BiConsumer<Lane, Piece> visitor) {
    List<Piece> divided = media.divide(piece);
    if (divided == null) {
      visitor.accept(lane, piece);
    } else {
      divided.forEach(part -> visitor.accept(lane, part));
    }
  }
}
