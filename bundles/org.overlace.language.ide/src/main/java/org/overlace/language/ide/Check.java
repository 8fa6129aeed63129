package org.overlace.language.ide;

import java.util.List;
import org.overlace.core.Message;
import org.overlace.language.internal.check.FileStamps;

/** What a check of a model has found. */
public final class Check {
  private final List<Message> messages;
  private final FileStamps inputs;

  Check(List<Message> messages, FileStamps inputs) {
    this.messages = messages;
    this.inputs = inputs;
  }

  public List<Message> messages() {
    return messages;
  }

  /** Whether an import or a mesh has since changed, come or gone. It asks the file system. */
  public boolean isOutdated() {
    return !inputs.areCurrent();
  }
}
