package org.overlace.core.spi;

import java.util.List;
import org.overlace.core.keys.Key;

/**
 * What a bundle registers at an extension point. Its word and its description stand in the bundle's
 * {@code plugin.xml}. One instance serves every model and thread, so it keeps no state.
 */
public interface Contribution {
  /** The keys of its block. */
  default List<Key<?>> keys() {
    return List.of();
  }
}
