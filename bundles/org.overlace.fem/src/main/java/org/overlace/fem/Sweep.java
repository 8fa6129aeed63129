package org.overlace.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.overlace.runtime.Work;

/** Runs through an integration domain on all threads, each with its own buffers. */
public record Sweep(Stack stack, Media media, Work work) {
  /** The buffers of one thread. */
  public static final class Lane {
    private final PiecePoints points;
    private final Integrator integrator;
    private final Jets spare = new Jets();
    private final double[] sums;

    private Lane(Sweep sweep, int sumCount) {
      points = new PiecePoints(sweep.stack, sweep.media);
      integrator = new Integrator(sweep.media.components());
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
            (lane, i) -> visitor.accept(lane, domain.get(i)));
    var totals = new double[count];
    Arrays.setAll(totals, i -> lanes.stream().mapToDouble(lane -> lane.sums[i]).sum());
    return totals;
  }
}
