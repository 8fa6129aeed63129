package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.overlace.core.Location;
import org.overlace.core.SolveException;
import org.overlace.core.Words;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.spi.Motion;

/** Says which parts are free to move, and how. */
record Looseness(Discretisation model, FreeMotions free) {
  private static final double NOTICEABLE = 1e-5;
  private static final int MOST_NAMED = 4;

  /** Throws if anything can move. */
  void refuse() {
    if (free.mechanisms().isEmpty()) {
      return;
    }
    var sentences = new ArrayList<String>();
    Location location = Location.NONE;
    for (FreeMotions.Mechanism mechanism : free.mechanisms()) {
      var byMotions = new LinkedHashMap<List<String>, List<String>>();
      for (int place = 0; place < mechanism.chunks().size(); place++) {
        List<String> motions = motionsOf(mechanism, place);
        Chunks.Chunk chunk = free.chunks().all().get(mechanism.chunks().get(place));
        if (!motions.isEmpty()) {
          byMotions.computeIfAbsent(motions, key -> new ArrayList<>()).add(name(chunk));
          location = location.or(model.part(chunk.body()).part().location());
        }
      }
      byMotions.forEach(
          (motions, names) ->
              sentences.add(Words.list(names, "and") + " can " + Words.list(motions, "and")));
    }
    String rest = sentences.size() > MOST_NAMED ? "; and more" : "";
    throw new SolveException(
        location,
        "The structure is not held: %s%s. Add a 'fix' that stops this, or a 'couple' to a part that is held."
            .formatted(
                sentences.stream().limit(MOST_NAMED).collect(Collectors.joining("; ")), rest));
  }

  private String name(Chunks.Chunk chunk) {
    long pieces =
        free.chunks().all().stream().filter(other -> other.body().equals(chunk.body())).count();
    return pieces == 1
        ? "part '" + chunk.body().name() + "'"
        : "the piece with " + model.describe(chunk.someFunction()) + ",";
  }

  /**
   * Names a chunk's free motions by elimination, rotations first: a turn about some far point is a
   * turn, and only what then remains is a slide.
   */
  private List<String> motionsOf(FreeMotions.Mechanism mechanism, int place) {
    List<Motion> motions = free.motions();
    int count = motions.size();
    var rows = new ArrayList<double[]>();
    mechanism
        .basis()
        .forEach(all -> rows.add(Arrays.copyOfRange(all, place * count, (place + 1) * count)));
    var named = new TreeMap<Integer, String>();
    for (boolean uniform : new boolean[] {false, true}) {
      while (!rows.isEmpty()) {
        int k = strongest(rows, i -> motions.get(i).isUniform() == uniform);
        if (k < 0) {
          break;
        }
        double[] pivot = Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row[k])));
        rows.remove(pivot);
        for (double[] row : rows) {
          double factor = row[k] / pivot[k];
          Arrays.setAll(row, i -> row[i] - factor * pivot[i]);
        }
        named.put(k, motions.get(k).description());
      }
    }
    return List.copyOf(named.values());
  }

  private static int strongest(List<double[]> rows, IntPredicate allowed) {
    int best = -1;
    double largest = NOTICEABLE;
    for (double[] row : rows) {
      for (int k = 0; k < row.length; k++) {
        if (allowed.test(k) && Math.abs(row[k]) > largest) {
          best = k;
          largest = Math.abs(row[k]);
        }
      }
    }
    return best;
  }
}
