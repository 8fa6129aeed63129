package org.overlace.enrichment.levelset.internal.front;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.overlace.fem.Rule;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** The inside of a level set on a mesh: its measure, and its separate pieces. */
public final class Census {
  /** A multiple of the denominator of every lattice point's weights. */
  private static final double WEIGHT_SCALE = 15 << 12;

  private final MeshGeometry geometry;
  private final Mesh mesh;
  private final BitSet touched = new BitSet();
  private final BitSet near = new BitSet();
  private final long[] vertexKeys;

  /** The inside lattice points, as a forest with a tree for each piece. */
  private final Long2IntOpenHashMap points = new Long2IntOpenHashMap();

  private final IntArrayList parents = new IntArrayList();
  private final List<Piece> extents = new ArrayList<>();
  private double inside;
  private double whole;

  /**
   * A connected piece.
   *
   * @param isOpen whether it reaches the boundary of the mesh
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Piece(double[] box, boolean isOpen) {
    Piece joined(Piece other) {
      double[] corners = Arrays.copyOf(box, 12);
      System.arraycopy(other.box, 0, corners, 6, 6);
      return new Piece(Boxes.around(corners), isOpen || other.isOpen);
    }
  }

  public Census(CellField level, MeshGeometry geometry, Work work) {
    this.geometry = geometry;
    mesh = geometry.mesh();
    vertexKeys = new SplittableRandom(0).longs(mesh.nodeCount()).toArray();
    var signs = new int[mesh.cellCount()];
    work.forEach(
        signs.length,
        () -> new CellPoint(mesh),
        (point, cell) -> signs[cell] = CellSample.distantSign(level, point.enter(cell)));
    var point = new CellPoint(mesh);
    for (int cell = 0; cell < signs.length; cell++) {
      work.checkCancelled();
      double measure = measure(point.enter(cell));
      whole += measure;
      near.set(cell, signs[cell] == 0);
      CellSample sample =
          signs[cell] == 0 ? CellSample.of(level, point, Lattice.fine(point.type())) : null;
      if (sample != null && sample.isCut()) {
        inside += measure * sample.insideShare();
        addCut(cell, sample);
      } else if (sample == null ? signs[cell] < 0 : sample.isInside(0)) {
        inside += measure;
        addWhole(cell);
      }
    }
  }

  private static double measure(CellPoint point) {
    Rule rule = Rule.on(point.type(), point.type().degree() + 1);
    double sum = 0;
    for (int index = 0; index < rule.size(); index++) {
      sum += Projection.moveTo(point, rule, index);
    }
    return sum;
  }

  private void addWhole(int cell) {
    touched.set(cell);
    CellType type = mesh.type(cell);
    int first = -1;
    for (int local = 0; local < type.vertexCount(); local++) {
      double[] reference = ReferenceCell.of(type).points(new int[] {local});
      int index = add(cell, reference, geometry.points(mesh.node(cell, local)));
      first = first < 0 ? index : join(first, index);
    }
  }

  private void addCut(int cell, CellSample sample) {
    touched.set(cell);
    var indices = new int[sample.values().length];
    Arrays.setAll(
        indices,
        at ->
            sample.isInside(at)
                ? add(cell, sample.lattice().points().get(at), sample.positions()[at])
                : -1);
    for (int[] simplex : sample.lattice().simplices()) {
      int first = -1;
      for (int corner : simplex) {
        if (indices[corner] >= 0) {
          first = first < 0 ? indices[corner] : join(first, indices[corner]);
        }
      }
    }
  }

  /** Cells agree on the key of a shared point, as it comes from whole weights of their vertices. */
  private int add(int cell, double[] reference, double[] position) {
    CellType linear = mesh.type(cell).linear();
    var weights = new double[linear.nodeCount()];
    linear.shapes(reference, weights, new double[3 * weights.length]);
    long key = 0;
    for (int local = 0; local < weights.length; local++) {
      key += Math.round(weights[local] * WEIGHT_SCALE) * vertexKeys[mesh.node(cell, local)];
    }
    int index = points.computeIfAbsent(key, unused -> parents.size());
    var own = new Piece(Boxes.around(position), isOnBoundary(cell, reference));
    if (index == parents.size()) {
      parents.add(index);
      extents.add(own);
    } else if (own.isOpen()) {
      extents.set(root(index), extents.get(root(index)).joined(own));
    }
    return index;
  }

  private boolean isOnBoundary(int cell, double[] reference) {
    for (int facet = 0; facet < mesh.type(cell).facetCount(); facet++) {
      if (mesh.topology().neighbour(Mesh.facet(cell, facet)) < 0
          && ReferenceCell.of(mesh.type(cell)).plane(facet).height(reference, 0) > -1e-9) {
        return true;
      }
    }
    return false;
  }

  private int join(int first, int second) {
    int kept = root(first);
    int other = root(second);
    if (kept != other) {
      parents.set(other, kept);
      extents.set(kept, extents.get(kept).joined(extents.get(other)));
    }
    return kept;
  }

  private int root(int index) {
    int at = index;
    while (parents.getInt(at) != at) {
      parents.set(at, parents.getInt(parents.getInt(at)));
      at = parents.getInt(at);
    }
    return at;
  }

  /** The length, area or volume inside. */
  public double measure() {
    return inside;
  }

  /** The share of the mesh that is inside. */
  public double fraction() {
    return inside / whole;
  }

  public List<Piece> pieces() {
    return IntStream.range(0, parents.size())
        .filter(index -> parents.getInt(index) == index)
        .mapToObj(extents::get)
        .toList();
  }

  /** The cells where the level set comes near zero, though nothing inside was found around them. */
  public int[] suspects() {
    return near.stream()
        .filter(
            cell ->
                Arrays.stream(mesh.cellNodes(cell))
                    .flatMap(node -> Arrays.stream(mesh.topology().cellsOf(node)))
                    .noneMatch(touched::get))
        .toArray();
  }
}
