package org.overlace.core.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.overlace.core.keys.Key;
import org.overlace.core.spi.Contribution;
import org.overlace.core.spi.Contributions;

/** Finds what is wrong with another vendor's contributions before a model uses them. */
public final class Vetting {

  private Vetting() {}

  public static boolean isBuiltIn(String bundle) {
    return bundle.startsWith("org.overlace.");
  }

  /** Why a contribution cannot be used, if it cannot. It may also throw. */
  public static Optional<String> fault(Object contribution) {
    for (Method method : contribution.getClass().getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        return Optional.of(
            "it lacks the method %s of %s, so it was built for another release."
                .formatted(method.getName(), method.getDeclaringClass().getSimpleName()));
      }
    }
    var names = new HashSet<String>();
    if (contribution instanceof Contribution declared) {
      for (Key<?> key : declared.keys()) {
        if (!names.add(key.name())) {
          return Optional.of("it declares the key '" + key.name() + "' twice.");
        }
      }
    }
    return Optional.empty();
  }

  /** Why a contribution could not be made, from the first cause. */
  public static String reason(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ClassNotFoundException) {
      return "a class is missing: " + cause.getMessage() + ".";
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was compiled for a later Java than this, " + Runtime.version().feature() + ".";
    }
    return cause.toString();
  }

  /** A sentence for each word that hides or repeats another bundle's. */
  public static List<String> clashes(List<Contributions.Entry<?>> entries) {
    var clashes = new ArrayList<String>();
    for (Contributions.Entry<?> entry : entries) {
      for (Contributions.Entry<?> other : entries) {
        if (!isBuiltIn(entry.bundle())
            && other.word().equals(entry.word())
            && !other.bundle().equals(entry.bundle())) {
          clashes.add(
              "Bundle %s: its contribution '%s' %s that of %s. Write %4$s.%2$s for that one."
                  .formatted(
                      entry.bundle(),
                      entry.word(),
                      isBuiltIn(other.bundle()) ? "hides" : "has the same word as",
                      other.bundle()));
        }
      }
    }
    return clashes;
  }
}
