package org.overlace.ui.internal.results;

import java.util.List;
import org.overlace.core.Message;
import org.overlace.core.archive.Origin;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.Outcome;

/** What a command found out about a model. The Results view shows one at a time. */
public sealed interface Findings {
  /** The errors and warnings of the model as it is written. */
  List<Message> messages();

  /**
   * Those of Solve.
   *
   * @param isLive whether they come from a solve in this process, and not from a file
   */
  record Solved(Origin origin, Outcome outcome, boolean isLive) implements Findings {
    @Override
    public List<Message> messages() {
      return outcome.messages();
    }
  }

  /** Those of Check Joints. */
  record Checked(Inspection inspection) implements Findings {
    @Override
    public List<Message> messages() {
      return inspection.messages();
    }
  }

  /** Those of Compare Methods. */
  record Compared(Comparison comparison) implements Findings {
    @Override
    public List<Message> messages() {
      return comparison.messages();
    }
  }
}
