package org.overlace.core;

/** A valid model has no solution that can be trusted: it is singular, diverged or too large. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;

  public SolveException(Location location, String message) {
    super(message);
    this.location = location;
  }

  /** The error, placed at the fall-back if it has no place of its own. */
  public Message toMessage(Location fallback) {
    return Message.error(location.or(fallback), String.valueOf(getMessage()));
  }
}
