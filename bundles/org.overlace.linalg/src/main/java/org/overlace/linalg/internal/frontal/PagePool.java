package org.overlace.linalg.internal.frontal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Storage to borrow, in sizes just under a power of two. Updates and factors draw on the same
 * pages, so what the updates give back ends up holding the last, largest fronts. Pages of the full
 * size are cut from a few large arrays, since each large allocation can start a collection.
 */
final class PagePool {
  /** Leaves room for the array's header, so that an array fills whole regions of the heap. */
  private static final int HEADER = 8;

  private static final int SHORTEST_PAGE = 1 << 10;
  private static final int LONGEST_PAGE = 1 << 18;
  private static final int PAGES_PER_FACTOR = 64;
  private static final int MOST_PAGES_PER_ARRAY = 64;

  /** A stretch of an array. */
  static final class Page {
    final double[] array;
    final int start;
    final int length;
    private boolean used;

    Page(double[] array, int start, int length) {
      this.array = array;
      this.start = start;
      this.length = length;
    }
  }

  private final List<ArrayDeque<Page>> free = new ArrayList<>();
  private final int pageLength;
  private final int factorPages;
  private int pagesMade;

  /** A pool whose pages suit factors of this many entries. */
  PagePool(long entries) {
    long share = Long.highestOneBit(entries / PAGES_PER_FACTOR);
    pageLength = (int) Math.max(SHORTEST_PAGE, Math.min(LONGEST_PAGE, share)) - HEADER;
    factorPages = (int) (entries / pageLength);
    for (int size = 0; size < Integer.SIZE; size++) {
      free.add(new ArrayDeque<>());
    }
  }

  int pageLength() {
    return pageLength;
  }

  /** A page that starts with at least this many zeros. */
  Page take(int length) {
    Page page = poll(sizeClass(length));
    if (page == null) {
      page = make(roundedUp(length));
    }
    if (page.used) {
      Arrays.fill(page.array, page.start, page.start + length, 0);
    }
    page.used = true;
    return page;
  }

  synchronized void giveBack(List<Page> pages) {
    for (Page page : pages) {
      free.get(sizeClass(page.length)).addLast(page);
    }
  }

  /** The length of the page that a request for this length gets. */
  static int roundedUp(int length) {
    return (1 << sizeClass(length)) - HEADER;
  }

  private synchronized @Nullable Page poll(int sizeClass) {
    return free.get(sizeClass).pollLast();
  }

  private Page make(int length) {
    int count = length == pageLength ? nextBatch() : 1;
    double[] array = new double[count * length];
    var spares = new ArrayList<Page>();
    for (int i = 1; i < count; i++) {
      spares.add(new Page(array, i * length, length));
    }
    giveBack(spares);
    return new Page(array, 0, length);
  }

  /** Batches shrink towards the end, so that little is left unused. */
  private synchronized int nextBatch() {
    int wanted = Math.max(Math.max(1, factorPages / 32), (factorPages - pagesMade) / 2);
    int count = Integer.highestOneBit(Math.min(MOST_PAGES_PER_ARRAY, wanted));
    pagesMade += count;
    return count;
  }

  private static int sizeClass(int length) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length + HEADER - 1);
  }
}
