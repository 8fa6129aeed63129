package org.overlace.core.specimen;

import java.util.List;
import org.overlace.core.result.Result;
import org.overlace.core.spi.Motion;

/** Some fields on a specimen. Any thread may evaluate them. Only the platform implements it. */
public interface Responses {
  int count();

  /**
   * Fills the jet of each field at a position, one after the other, in the order of a {@link
   * Medium}.
   *
   * @return false, with all jets zero, in a void or outside the cells that were solved on
   */
  boolean evaluate(double[] position, double[] jets);

  /** Sums of these fields, one for each row of factors. */
  Responses combined(double[][] factors);

  /** These fields on a window of the cells that they were solved on. */
  Responses on(Specimen window);

  /** These fields with a linear field added to each, which is measured from an origin. */
  Responses plus(List<Motion> motions, double[] origin);

  /**
   * One field of a whole specimen, as a result of the running study. It has no loads and no
   * reactions.
   */
  Result result(int field);
}
