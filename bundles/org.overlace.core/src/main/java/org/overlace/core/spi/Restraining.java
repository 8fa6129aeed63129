package org.overlace.core.spi;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Settings;

/** An {@link Equation} whose supports can hold a vector along other directions than the axes. */
public interface Restraining {
  /**
   * A prescribed component.
   *
   * @param direction its unit vector at a point; null for the outward normal of the region
   */
  record Restraint(@Nullable UnaryOperator<double[]> direction, Field value) {}

  /** Those of a {@code fix}, beside what {@link Equation#prescribed} gives. */
  List<Restraint> restraints(Settings support);
}
