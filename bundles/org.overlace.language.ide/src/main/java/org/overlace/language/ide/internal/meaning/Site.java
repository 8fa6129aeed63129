package org.overlace.language.ide.internal.meaning;

import java.util.Optional;
import org.overlace.core.keys.Key;

/**
 * What belongs in a slot.
 *
 * @param key whose value it is part of
 * @param point the interface of the contributions, where a kind belongs
 */
public record Site(Role role, Optional<Key<?>> key, Optional<Class<?>> point) {
  /** What sort of thing belongs there. */
  public enum Role {
    STATEMENT,
    NEW_NAME,
    KIND,
    KEY,
    VALUE,
    /** One of the words of a key. */
    WORD,
    MESH,
    MATERIAL,
    REGION,
    /** What follows a dot: a group, a component or a figure. */
    MEMBER,
    STUDY,
    PATH,
    /** What follows a whole value: a unit, or a word such as "to". */
    CONTINUATION,
    NOTHING
  }

  static Site of(Role role) {
    return new Site(role, Optional.empty(), Optional.empty());
  }

  static Site of(Role role, Optional<Key<?>> key) {
    return new Site(role, key, Optional.empty());
  }

  static Site kind(Class<?> point) {
    return new Site(Role.KIND, Optional.empty(), Optional.of(point));
  }

  public boolean isOf(Key<?> wanted) {
    return key.filter(wanted::equals).isPresent();
  }
}
