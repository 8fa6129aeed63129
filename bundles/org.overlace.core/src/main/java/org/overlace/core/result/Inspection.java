package org.overlace.core.result;

import java.util.List;
import org.overlace.core.Message;

/** The joints of a model, checked without the real solve. */
public record Inspection(Outcome.Status status, List<JointCheck> joints, List<Message> messages) {}
