package org.overlace.ui.viewers;

import java.nio.file.Path;
import java.util.Optional;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;

/**
 * What Check Joints or Compare Methods found: one of the two is present. Contributions do not
 * implement it, so it may gain methods.
 */
public interface FindingsInput {
  /** The model's file. */
  Path model();

  Optional<Inspection> inspection();

  Optional<Comparison> comparison();
}
