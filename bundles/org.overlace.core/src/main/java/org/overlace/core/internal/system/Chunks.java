package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.overlace.core.internal.CellWeights;
import org.overlace.core.internal.Discretisation;
import org.overlace.fem.Body;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;

/**
 * The rigid chunks of a structure: cells that have some energy, joined through facets. Two chunks
 * that share only nodes or edges are hinged.
 */
final class Chunks {
  /** One chunk, with the centre and the size that its motions are measured by. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Chunk(Body body, int someFunction, double[] centre, double size) {}

  /** A function whose node is also in another chunk than its own. */
  record Hinge(int function, int otherChunk) {}

  private final List<Chunk> chunks = new ArrayList<>();
  private final Set<Hinge> hinges = new LinkedHashSet<>();
  private final int[] chunkOf;

  Chunks(Discretisation model) {
    chunkOf = new int[model.structure().functionCount()];
    Arrays.fill(chunkOf, -1);
    model.structure().stack().bodies().forEach(body -> add(body, model.weights()));
  }

  private void add(Body body, CellWeights weights) {
    IntPredicate isLive = cell -> weights.of(body, cell) > 0;
    var fragments = new Fragments(body, isLive);
    var members = new LinkedHashMap<Integer, IntArrayList>();
    for (int cell = 0; cell < body.mesh().cellCount(); cell++) {
      for (int phase = 0; isLive.test(cell) && phase < fragments.phaseCount(cell); phase++) {
        IntArrayList nodes =
            members.computeIfAbsent(fragments.root(cell, phase), key -> new IntArrayList());
        nodes.addElements(nodes.size(), fragments.nodes(cell, phase));
      }
    }
    members.values().stream()
        .filter(nodes -> !nodes.isEmpty())
        .forEach(nodes -> addChunk(body, nodes));
  }

  private void addChunk(Body body, IntArrayList nodes) {
    var own = new IntArrayList();
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.getInt(i);
      int function = body.firstFunction() + node;
      if (chunkOf[function] < 0) {
        chunkOf[function] = chunks.size();
        own.add(node);
      } else if (chunkOf[function] != chunks.size()
          && hinges.add(new Hinge(function, chunks.size()))) {
        own.add(node);
      }
    }
    double[] points = body.geometry().points(own.toIntArray());
    int last = body.firstFunction() + own.getInt(own.size() - 1);
    chunks.add(new Chunk(body, last, Vectors.mean(points), Boxes.diagonal(Boxes.around(points))));
  }

  List<Chunk> all() {
    return chunks;
  }

  Set<Hinge> hinges() {
    return hinges;
  }

  /** The chunk of a node's function; -1 for a replaced node, and for any other function. */
  int of(int function) {
    return function < chunkOf.length ? chunkOf[function] : -1;
  }
}
