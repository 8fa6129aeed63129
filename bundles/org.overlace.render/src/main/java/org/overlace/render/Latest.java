package org.overlace.render;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a value until it is asked for with other ingredients. */
final class Latest<T> {
  private List<?> ingredients = List.of();
  private @Nullable T value;

  T get(List<?> wanted, Supplier<T> maker) {
    if (value == null || !wanted.equals(ingredients)) {
      // The old value may be large, and making the new one may fail.
      value = null;
      value = maker.get();
      ingredients = wanted;
    }
    return value;
  }
}
