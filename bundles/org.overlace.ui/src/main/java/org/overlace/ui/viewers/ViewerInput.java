package org.overlace.ui.viewers;

import java.nio.file.Path;
import org.overlace.core.Location;
import org.overlace.core.keys.Units;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Result;

/** What a viewer shows. Contributions do not implement it, so it may gain methods. */
public interface ViewerInput {
  /** The model's file. */
  Path model();

  /** The whole run, with its reports and messages. */
  Outcome outcome();

  /** The study, case and step that the user has chosen. */
  Result result();

  /** The units of the result's numbers. */
  Units units();

  /** Shows a place of the model in its editor. */
  void reveal(Location location);
}
