package org.overlace.core.internal.results;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.PointSample;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.core.problem.Region;
import org.overlace.core.result.Sample;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/** Visits each cell's own values at the nodes that a region has in the structure. */
record CellCorners(Snapshot snapshot, @Nullable Region region) {
  void visit(Consumer<Sample> visitor) {
    var places = new HashSet<DoubleArrayList>();
    if (region != null) {
      snapshot.forEachNode(region, node -> places.add(new DoubleArrayList(node.point())));
    }
    for (PartValues part : snapshot.parts()) {
      if (region == null) {
        visit(part, cell -> true, visitor);
      } else if (part.name().equals(region.part().name())) {
        visit(
            part,
            cellsOf(region, part.mesh()),
            corner -> {
              if (places.contains(DoubleArrayList.wrap(corner.point()))) {
                visitor.accept(corner);
              }
            });
      }
    }
  }

  /** The parts of a cut cell keep its id. */
  private static IntPredicate cellsOf(Region region, Mesh shown) {
    Set<Long> ids =
        Arrays.stream(region.cells())
            .mapToObj(region.part().mesh()::cellId)
            .collect(Collectors.toSet());
    return cell -> ids.isEmpty() || ids.contains(shown.cellId(cell));
  }

  private static void visit(PartValues part, IntPredicate isWanted, Consumer<Sample> visitor) {
    Mesh mesh = part.mesh();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int corners = isWanted.test(cell) && !part.isReplaced(cell) ? mesh.type(cell).nodeCount() : 0;
      for (int local = 0; local < corners; local++) {
        int point = part.point(cell, local);
        if (!part.blend().hidden().get(point)) {
          var state = new double[part.stateSize()];
          part.addPictured(cell, local, 1, false, state);
          visitor.accept(
              new PointSample(Vectors.point(mesh.coordinates(), part.node(point)), state));
        }
      }
    }
  }
}
