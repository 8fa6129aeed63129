package org.overlace.io.abaqus.internal;

import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/** A set of nodes or of elements. Ids restart in each instance, so each is kept with its scope. */
final class IdSet {
  /** A generated range. It is not spelt out, since it may be vast and mostly undefined. */
  record Range(long first, long last, long step) {
    private boolean contains(long id) {
      return id >= first && id <= last && (id - first) % step == 0;
    }

    private void forEachIn(LongSet defined, LongConsumer action) {
      if ((last - first) / step > defined.size()) {
        defined.longStream().filter(this::contains).forEach(action);
        return;
      }
      for (long id = first; id <= last; id += step) {
        if (defined.contains(id)) {
          action.accept(id);
        }
      }
    }
  }

  private static final class Ids {
    final LongSet single = new LongOpenHashSet();
    final Set<Range> ranges = new HashSet<>();
  }

  private final Map<Scope, Ids> byScope = new HashMap<>();

  void add(Scope scope, long id) {
    in(scope).single.add(id);
  }

  void add(Scope scope, LongCollection ids) {
    in(scope).single.addAll(ids);
  }

  void add(Scope scope, Range range) {
    in(scope).ranges.add(range);
  }

  void addAll(IdSet other) {
    Map.copyOf(other.byScope).forEach(this::merge);
  }

  /** A part's set, as a set of one of its instances. */
  IdSet copyFor(Scope instance) {
    var copy = new IdSet();
    byScope.values().forEach(ids -> copy.merge(instance, ids));
    return copy;
  }

  Set<Scope> scopes() {
    return byScope.keySet();
  }

  /** Visits the members in a scope that are defined, and counts the listed ones that are not. */
  int forEach(Scope scope, LongSet defined, LongConsumer action) {
    Ids ids = byScope.get(scope);
    if (ids == null) {
      return 0;
    }
    int undefined = 0;
    for (long id : ids.single.toLongArray()) {
      if (defined.contains(id)) {
        action.accept(id);
      } else {
        undefined++;
      }
    }
    ids.ranges.forEach(range -> range.forEachIn(defined, action));
    return undefined;
  }

  private void merge(Scope scope, Ids ids) {
    in(scope).single.addAll(ids.single);
    in(scope).ranges.addAll(ids.ranges);
  }

  private Ids in(Scope scope) {
    return byScope.computeIfAbsent(scope, unused -> new Ids());
  }
}
