package org.overlace.linalg.internal.frontal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arrays to borrow, in sizes just under a power of two. Updates and factors draw on the same pages,
 * so what the updates give back ends up holding the last, largest fronts.
 */
final class PagePool {
  /** Leaves room for the array's header, so that a page fills whole regions of the heap. */
  private static final int HEADER = 8;

  private static final int SHORTEST_PAGE = 1 << 10;
  private static final int LONGEST_PAGE = 1 << 19;
  private static final int PAGES_PER_FACTOR = 64;

  private final List<ArrayDeque<double[]>> free = new ArrayList<>();
  private final int pageLength;

  /** A pool whose pages suit factors of this many entries. */
  PagePool(long entries) {
    long share = Long.highestOneBit(entries / PAGES_PER_FACTOR);
    pageLength = (int) Math.max(SHORTEST_PAGE, Math.min(LONGEST_PAGE, share)) - HEADER;
    for (int size = 0; size < Integer.SIZE; size++) {
      free.add(new ArrayDeque<>());
    }
  }

  int pageLength() {
    return pageLength;
  }

  /** An array that starts with at least this many zeros. */
  double[] take(int length) {
    double[] page = poll(sizeClass(length));
    if (page == null) {
      return new double[roundedUp(length)];
    }
    Arrays.fill(page, 0, length, 0);
    return page;
  }

  private synchronized double @Nullable [] poll(int sizeClass) {
    return free.get(sizeClass).pollLast();
  }

  synchronized void giveBack(List<double[]> pages) {
    for (double[] page : pages) {
      free.get(sizeClass(page.length)).addLast(page);
    }
  }

  /** The length of the array that a request for this length gets. */
  static int roundedUp(int length) {
    return (1 << sizeClass(length)) - HEADER;
  }

  private static int sizeClass(int length) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length + HEADER - 1);
  }
}
