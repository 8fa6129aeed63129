package org.overlace.core.spi;

import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Part;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/** Makes the space of a part. Extension point {@code org.overlace.core.spaces}. */
public interface SpaceKind extends Contribution {
  /** The word of the space that a part takes when it names none. */
  String DEFAULT = "lagrange";

  Space create(Part part, Settings settings, Work work);
}
