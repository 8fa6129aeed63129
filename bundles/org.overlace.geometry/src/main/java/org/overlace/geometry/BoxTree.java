package org.overlace.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A balanced tree of bounding boxes, which finds the items near a box or a point. */
public final class BoxTree {
  private static final int LEAF = 4;

  private final double[] boxes;
  private final int[] items;

  /** The box of each node. The children of node n are 2n and 2n + 1, and halve its items. */
  private final double[] nodes;

  /** A tree over items with six numbers each, as in {@link Boxes}. */
  public BoxTree(double[] boxes) {
    this.boxes = boxes;
    items = IntStream.range(0, boxes.length / 6).toArray();
    nodes = new double[6 * 4 * Integer.highestOneBit(items.length / LEAF + 1)];
    if (items.length > 0) {
      build(1, 0, items.length);
    }
  }

  private void build(int node, int from, int to) {
    int at = 6 * node;
    System.arraycopy(boxes, 6 * items[from], nodes, at, 6);
    for (int i = from + 1; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        nodes[at + axis] = Math.min(nodes[at + axis], boxes[6 * items[i] + axis]);
        nodes[at + 3 + axis] = Math.max(nodes[at + 3 + axis], boxes[6 * items[i] + 3 + axis]);
      }
    }
    if (to - from <= LEAF) {
      return;
    }
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (nodes[at + 3 + axis] - nodes[at + axis] > nodes[at + 3 + longest] - nodes[at + longest]) {
        longest = axis;
      }
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, longest);
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
  }

  /** Moves the item of a given rank along an axis to its place, with the lesser ones before it. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = centre(rank, axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (centre(i, axis) < pivot) {
          i++;
        }
        while (centre(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          IntArrays.swap(items, i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private double centre(int index, int axis) {
    return boxes[6 * items[index] + axis] + boxes[6 * items[index] + 3 + axis];
  }

  /** The items whose boxes meet a box. */
  public int[] meeting(double[] box) {
    var found = new IntArrayList();
    if (items.length > 0) {
      collect(1, 0, items.length, box, found);
    }
    return found.toIntArray();
  }

  private void collect(int node, int from, int to, double[] box, IntArrayList found) {
    if (!Boxes.meet(box, nodes, 6 * node)) {
      return;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      collect(2 * node, from, middle, box, found);
      collect(2 * node + 1, middle, to, box, found);
      return;
    }
    for (int i = from; i < to; i++) {
      if (Boxes.meet(box, boxes, 6 * items[i])) {
        found.add(items[i]);
      }
    }
  }

  /**
   * The item nearest to a point, or -1 if none is within reach.
   *
   * @param distance from the point to an item; never less than that to the item's box
   */
  public int nearest(double[] point, double reach, IntToDoubleFunction distance) {
    var search = new Search(point, reach, distance);
    if (items.length > 0) {
      search.visit(1, 0, items.length);
    }
    return search.best;
  }

  private final class Search {
    private final double[] point;
    private final IntToDoubleFunction distance;
    private double reach;
    private int best = -1;

    Search(double[] point, double reach, IntToDoubleFunction distance) {
      this.point = point;
      this.reach = reach;
      this.distance = distance;
    }

    void visit(int node, int from, int to) {
      if (Boxes.distance(point, nodes, 6 * node) > reach) {
        return;
      }
      if (to - from <= LEAF) {
        for (int i = from; i < to; i++) {
          consider(items[i]);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      if (Boxes.distance(point, nodes, 12 * node) <= Boxes.distance(point, nodes, 12 * node + 6)) {
        visit(2 * node, from, middle);
        visit(2 * node + 1, middle, to);
      } else {
        visit(2 * node + 1, middle, to);
        visit(2 * node, from, middle);
      }
    }

    private void consider(int item) {
      if (Boxes.distance(point, boxes, 6 * item) <= reach) {
        double found = distance.applyAsDouble(item);
        if (found <= reach && Double.isFinite(found)) {
          reach = found;
          best = item;
        }
      }
    }
  }
}
