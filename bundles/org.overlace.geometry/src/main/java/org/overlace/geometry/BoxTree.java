package org.overlace.geometry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A balanced tree of bounding boxes, which finds the items near a box or a point. */
public final class BoxTree {
  private static final int LEAF = 4;

  /** A search for boxes tests this many items in a row sooner than go further down. */
  private static final int SCANNED = 16;

  private final int[] items;

  /** The items' boxes, in the order of {@link #items}. */
  private final double[] boxes;

  /** The box of each node. The children of node n are 2n and 2n + 1, and halve its items. */
  private final double[] nodes;

  /** A tree over items with six numbers each, as in {@link Boxes}. */
  public BoxTree(double[] itemBoxes) {
    items = new int[itemBoxes.length / 6];
    for (int i = 0; i < items.length; i++) {
      items[i] = i;
    }
    boxes = new double[itemBoxes.length];
    nodes = new double[6 * 4 * Integer.highestOneBit(items.length / LEAF + 1)];
    if (items.length > 0) {
      new Builder(itemBoxes).build(1, 0, items.length, Boxes.around(itemBoxes));
    }
  }

  private final class Builder {
    private final double[] itemBoxes;

    /** Twice the centres along the axis that is being halved, in the order of the items. */
    private final double[] centres = new double[items.length];

    Builder(double[] itemBoxes) {
      this.itemBoxes = itemBoxes;
    }

    /** Halves the items across the longest side of the region that their centres lie in. */
    void build(int node, int from, int to, double[] region) {
      if (to - from <= LEAF) {
        fillLeaf(node, from, to);
        return;
      }
      int axis = longestAxis(region);
      int middle = (from + to) >>> 1;
      readCentres(from, to, axis);
      select(from, to - 1, middle);
      double[] lower = region.clone();
      lower[3 + axis] = centres[middle] / 2;
      region[axis] = centres[middle] / 2;
      build(2 * node, from, middle, lower);
      build(2 * node + 1, middle, to, region);
      System.arraycopy(nodes, 12 * node, nodes, 6 * node, 6);
      enclose(node, nodes, 2 * node + 1);
    }

    private void fillLeaf(int node, int from, int to) {
      System.arraycopy(itemBoxes, 6 * items[from], nodes, 6 * node, 6);
      for (int i = from; i < to; i++) {
        System.arraycopy(itemBoxes, 6 * items[i], boxes, 6 * i, 6);
        enclose(node, boxes, i);
      }
    }

    private void enclose(int node, double[] others, int other) {
      for (int axis = 0; axis < 3; axis++) {
        int at = 6 * node + axis;
        nodes[at] = Math.min(nodes[at], others[6 * other + axis]);
        nodes[at + 3] = Math.max(nodes[at + 3], others[6 * other + 3 + axis]);
      }
    }

    private void readCentres(int from, int to, int axis) {
      for (int i = from; i < to; i++) {
        centres[i] = itemBoxes[6 * items[i] + axis] + itemBoxes[6 * items[i] + 3 + axis];
      }
    }

    /** Moves the item of a given rank to its place, with the lesser ones before it. */
    private void select(int first, int last, int rank) {
      int low = first;
      int high = last;
      while (low < high) {
        double pivot = centres[rank];
        int i = low;
        int j = high;
        while (i <= j) {
          while (centres[i] < pivot) {
            i++;
          }
          while (centres[j] > pivot) {
            j--;
          }
          if (i <= j) {
            swap(i++, j--);
          }
        }
        low = j < rank ? i : low;
        high = rank < i ? j : high;
      }
    }

    private void swap(int i, int j) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
      double centre = centres[i];
      centres[i] = centres[j];
      centres[j] = centre;
    }
  }

  private static int longestAxis(double[] box) {
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (box[3 + axis] - box[axis] > box[3 + longest] - box[longest]) {
        longest = axis;
      }
    }
    return longest;
  }

  /** The items whose boxes meet a box. */
  public int[] meeting(double[] box) {
    var found = new Found();
    find(box, found);
    return Arrays.copyOf(found.items, found.count);
  }

  /** The items of a search, which can be used again for the next. */
  static final class Found {
    int[] items = new int[2 * SCANNED];
    int count;
  }

  /** Does as {@link #meeting}, in the place of what was found before. */
  void find(double[] box, Found found) {
    found.count = 0;
    if (items.length > 0 && Boxes.meet(box, nodes, 6)) {
      collect(1, 0, items.length, box, found);
    }
  }

  private void collect(int node, int from, int to, double[] box, Found found) {
    if (to - from <= SCANNED) {
      scan(from, to, box, found);
      return;
    }
    int middle = (from + to) >>> 1;
    if (Boxes.meet(box, nodes, 12 * node)) {
      collect(2 * node, from, middle, box, found);
    }
    if (Boxes.meet(box, nodes, 12 * node + 6)) {
      collect(2 * node + 1, middle, to, box, found);
    }
  }

  private void scan(int from, int to, double[] box, Found found) {
    int count = found.count;
    if (found.items.length < count + SCANNED) {
      found.items = Arrays.copyOf(found.items, 2 * found.items.length);
    }
    for (int i = from; i < to; i++) {
      found.items[count] = items[i];
      count += 1 - Boxes.apart(box, boxes, 6 * i);
    }
    found.count = count;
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
          consider(i);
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

    private void consider(int index) {
      if (Boxes.distance(point, boxes, 6 * index) <= reach) {
        int item = items[index];
        double found = distance.applyAsDouble(item);
        if (found <= reach && Double.isFinite(found)) {
          reach = found;
          best = item;
        }
      }
    }
  }
}
