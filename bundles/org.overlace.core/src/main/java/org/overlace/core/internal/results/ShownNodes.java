package org.overlace.core.internal.results;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/**
 * The nodes of a {@link CutMesh}: those of the part, and then the new ones. Cells share a node, and
 * average their states there, if they are of one material and on one face of every crack.
 */
final class ShownNodes {
  /** What a new node has in the place of a user's id. */
  private static final long NO_ID = -1;

  private static final double COINCIDENT = 1e-5;

  /** The anchor tells apart the two lips of a slit that the mesh itself has. */
  private record Key(long x, long y, long z, int anchor, int material, int faces) {}

  private final Mesh mesh;
  private final NodalField field;
  private final int size;
  private final double grain;
  private final Map<Key, Integer> known = new HashMap<>();
  private final DoubleArrayList coordinates;
  private final LongArrayList ids = new LongArrayList();
  private final IntArrayList cells = new IntArrayList();
  private final DoubleArrayList sums;
  private final DoubleArrayList weights = new DoubleArrayList();

  ShownNodes(Mesh mesh, NodalField field, int size, double tolerance) {
    this.mesh = mesh;
    this.field = field;
    this.size = size;
    // An odd grain keeps round coordinates off its steps.
    grain = Math.E * tolerance;
    coordinates = new DoubleArrayList(mesh.coordinates());
    sums = new DoubleArrayList(field.states(), 0, size * mesh.nodeCount());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      ids.add(mesh.nodeId(node));
      cells.add(field.cell(node));
      weights.add(field.weight(node));
    }
  }

  /** Takes in one node of a cell that stands for part of a cell, and gives its number. */
  int add(int cell, ShownCells.Node node, int material, double weight) {
    int number = number(cell, node, material);
    double before = weights.getDouble(number);
    weights.set(number, before + weight);
    for (int i = 0; i < size; i++) {
      double mean = sums.getDouble(number * size + i);
      sums.set(number * size + i, mean + (node.state()[i] - mean) * weight / (before + weight));
    }
    return number;
  }

  private int number(int cell, ShownCells.Node node, int material) {
    CellType type = mesh.type(cell);
    var shapes = new double[type.nodeCount()];
    type.shapes(node.reference(), shapes, new double[3 * shapes.length]);
    int anchor = Integer.MAX_VALUE;
    long id = NO_ID;
    for (int local = 0; local < shapes.length; local++) {
      int own = mesh.node(cell, local);
      if (Vectors.distance(node.position(), Vectors.point(mesh.coordinates(), own)) <= grain) {
        if (node.faces() == 0 && field.firstMaterial(own) == material) {
          return own;
        }
        id = mesh.nodeId(own);
      }
      anchor = Math.abs(shapes[local]) > COINCIDENT ? Math.min(anchor, own) : anchor;
    }
    double[] at = node.position();
    var key =
        new Key(
            Math.round(at[0] / grain),
            Math.round(at[1] / grain),
            Math.round(at[2] / grain),
            anchor,
            material,
            node.faces());
    if (known.putIfAbsent(key, ids.size()) == null) {
      coordinates.addElements(coordinates.size(), at);
      ids.add(id);
      cells.add(cell);
      sums.addElements(sums.size(), new double[size]);
      weights.add(0);
    }
    return Objects.requireNonNull(known.get(key));
  }

  int count() {
    return ids.size();
  }

  /** Whether any cell has given a node its state. */
  boolean hasState(int node) {
    return weights.getDouble(node) > 0;
  }

  double[] coordinates() {
    return coordinates.toDoubleArray();
  }

  long[] ids() {
    return ids.toLongArray();
  }

  int[] cells() {
    return cells.toIntArray();
  }

  double[] states() {
    return sums.toDoubleArray();
  }
}
