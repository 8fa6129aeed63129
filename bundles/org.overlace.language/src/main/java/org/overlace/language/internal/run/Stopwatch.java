package org.overlace.language.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.overlace.runtime.Work;

/** The times of one run, on work that may have done others before. */
final class Stopwatch {
  private final long start = System.nanoTime();
  private final Work work;
  private final Map<String, Double> earlier;

  Stopwatch(Work work) {
    this.work = work;
    earlier = work.seconds();
  }

  /** The total so far, and then each phase. */
  Map<String, Double> seconds() {
    var seconds = new LinkedHashMap<String, Double>();
    seconds.put("total", (System.nanoTime() - start) * 1e-9);
    work.seconds()
        .forEach((phase, time) -> seconds.put(phase, time - earlier.getOrDefault(phase, 0.0)));
    return seconds;
  }
}
