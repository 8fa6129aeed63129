package org.overlace.coupling.arlequin.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.overlace.fem.BlockMatrix;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.runtime.Work;

/** The blocks that integrals over a glue zone will fill, so that no row has to grow. */
final class ZonePattern {
  private static final int[] NONE = {};

  /** The functions that one piece joins: each test with each trial. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Link(int[] tests, int[] trials) {}

  private final Link[] links;

  /** For each function, the links that test with it. */
  private final int[][] linksOf;

  private ZonePattern(Link[] links, int functions) {
    this.links = links;
    var counts = new int[functions];
    for (Link link : links) {
      for (int test : link.tests()) {
        counts[test]++;
      }
    }
    linksOf = new int[functions][];
    Arrays.setAll(linksOf, test -> counts[test] == 0 ? NONE : new int[counts[test]]);
    for (int index = 0; index < links.length; index++) {
      for (int test : links[index].tests()) {
        linksOf[test][--counts[test]] = index;
      }
    }
  }

  /** Reserves a block for each function of a piece's test layers with each of its trial layers. */
  static void reserve(
      BlockMatrix matrix,
      List<Piece> pieces,
      Function<Piece, List<Layer>> tests,
      Function<Piece, List<Layer>> trials,
      Work work) {
    var links = new Link[pieces.size()];
    work.forEach(
        links.length,
        i ->
            links[i] =
                new Link(
                    functions(tests.apply(pieces.get(i))), functions(trials.apply(pieces.get(i)))));
    var pattern = new ZonePattern(links, matrix.functions());
    var columns = new int[matrix.functions()][];
    work.forEach(
        columns.length,
        () -> pattern.new Lane(),
        (lane, test) -> columns[test] = lane.trialsOf(test));
    matrix.reserve(0, columns, work);
  }

  private static int[] functions(List<Layer> layers) {
    int[] all = NONE;
    for (Layer layer : layers) {
      int[] own = layer.body().functions(layer.cell());
      all = Arrays.copyOf(all, all.length + own.length);
      System.arraycopy(own, 0, all, all.length - own.length, own.length);
    }
    return all;
  }

  /** One thread's buffers. */
  private final class Lane {
    /** For each function, one more than the last test that met it. */
    private final int[] seenBy = new int[linksOf.length];

    private final int[] found = new int[linksOf.length];

    int[] trialsOf(int test) {
      int count = 0;
      for (int link : linksOf[test]) {
        for (int trial : links[link].trials()) {
          if (seenBy[trial] != test + 1) {
            seenBy[trial] = test + 1;
            found[count++] = trial;
          }
        }
      }
      Arrays.sort(found, 0, count);
      return count == 0 ? NONE : Arrays.copyOf(found, count);
    }
  }
}
