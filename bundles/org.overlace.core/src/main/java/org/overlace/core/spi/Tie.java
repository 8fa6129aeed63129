package org.overlace.core.spi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Key;
import org.overlace.fem.Seam;

/** A joint between two parts whose boundaries touch. */
public interface Tie extends Joint {
  /** A key of every tie, which {@link Joint.Site#seam} reads. */
  Key<Double> GAP =
      Key.real(
              "gap",
              Dimension.LENGTH,
              "The largest distance between the two surfaces that is still tied.")
          .above(0)
          .optional("2.5 % of a cell, and more where the surfaces are curved");

  /** A key of every tie, which the platform reads. */
  Key<Boolean> SELF_CHECK =
      Key.flag(
              "self_check",
              "Whether each solve runs the patch test where the method may fail it, at the cost of a second solve.")
          .byDefault(true);

  Seam seam();

  /** The keys of a method, and then those of every tie. */
  static List<Key<?>> keysAfter(Key<?>... own) {
    return Stream.concat(Arrays.stream(own), Stream.of(GAP, SELF_CHECK)).toList();
  }
}
