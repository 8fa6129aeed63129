package org.overlace.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.overlace.runtime.Work;

/** Parallel loops over cells or nodes, in batches that do not depend on the threads. */
final class Batches {
  private static final int LENGTH = 4096;

  /** Goes through the indices from one up to another, and gives a number. */
  @FunctionalInterface
  interface Body {
    int run(int from, int to);
  }

  private Batches() {}

  /** The number that each batch gives, in their order. */
  static IntStream map(int count, Work work, Body body) {
    var results = new int[(count + LENGTH - 1) / LENGTH];
    work.forEach(
        results.length,
        batch -> results[batch] = body.run(batch * LENGTH, Math.min(count, (batch + 1) * LENGTH)));
    return Arrays.stream(results);
  }
}
