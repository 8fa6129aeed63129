package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.overlace.core.internal.CellWeights;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.DisjointSets;
import org.overlace.fem.Body;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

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
    Mesh mesh = body.mesh();
    int[] live =
        IntStream.range(0, mesh.cellCount()).filter(c -> weights.of(body, c) > 0).toArray();
    var sets = new DisjointSets(mesh.cellCount());
    for (int cell : live) {
      for (int local = 0; local < mesh.type(cell).facetCount(); local++) {
        int across = mesh.topology().neighbour(Mesh.facet(cell, local));
        if (across >= 0 && weights.of(body, Mesh.cellOfFacet(across)) > 0) {
          sets.join(cell, Mesh.cellOfFacet(across));
        }
      }
    }
    var members = new LinkedHashMap<Integer, IntArrayList>();
    Arrays.stream(live)
        .forEach(c -> members.computeIfAbsent(sets.root(c), k -> new IntArrayList()).add(c));
    members.values().forEach(cells -> addChunk(body, cells));
  }

  private void addChunk(Body body, IntArrayList cells) {
    var own = new IntArrayList();
    for (int cell : cells) {
      for (int node : body.mesh().cellNodes(cell)) {
        int function = body.firstFunction() + node;
        if (chunkOf[function] < 0) {
          chunkOf[function] = chunks.size();
          own.add(node);
        } else if (chunkOf[function] != chunks.size()
            && hinges.add(new Hinge(function, chunks.size()))) {
          own.add(node);
        }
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
