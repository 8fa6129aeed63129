package org.overlace.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.overlace.core.Message;
import org.overlace.core.ModelException;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Supermesh;
import org.overlace.runtime.Work;

/**
 * What 'overlace intersect' finds.
 *
 * @param seconds for the search, the clipping and the measures
 */
record Intersection(int dimension, Supermesh supermesh, double seconds, List<Message> warnings) {
  private static final List<String> MEASURES = List.of("length", "area", "volume");

  static Intersection of(MeshFile first, MeshFile second, Work work) {
    int dimension = first.mesh().dimension();
    if (second.mesh().dimension() != dimension) {
      throw new ModelException(
          second.location(),
          "This mesh is %dD, and '%s' is %dD. Both must have the same dimension."
              .formatted(second.mesh().dimension(), first.file(), dimension));
    }
    long start = System.nanoTime();
    var one = new MeshGeometry(first.mesh());
    var other = new MeshGeometry(second.mesh());
    Supermesh supermesh =
        work.phase("intersect", "Intersecting", () -> Supermesh.of(one, other, work));
    double seconds = (System.nanoTime() - start) * 1e-9;
    var warnings = new ArrayList<Message>();
    addWarnings(first, one, warnings);
    addWarnings(second, other, warnings);
    return new Intersection(dimension, supermesh, seconds, warnings);
  }

  private static void addWarnings(MeshFile input, MeshGeometry geometry, List<Message> warnings) {
    warnings.addAll(input.notes());
    if (!IntStream.range(0, input.mesh().cellCount()).allMatch(geometry::isFlat)) {
      warnings.add(
          Message.warning(
              input.location(),
              "Curved or warped cells are divided into flat pieces, so the result is approximate."));
    }
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%,d pairs of cells intersect.\nTheir common %s is %s.\nIt took %.3f s, without reading.\n",
        supermesh.pairs(),
        MEASURES.get(dimension - 1),
        supermesh.measure(),
        seconds);
  }
}
