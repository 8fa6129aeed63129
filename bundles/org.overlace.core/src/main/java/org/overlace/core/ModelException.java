package org.overlace.core;

/** The model or one of its meshes is wrong. The message is written for the user. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;

  public ModelException(Location location, String message) {
    super(message);
    this.location = location;
  }

  public Location location() {
    return location;
  }

  /** The error, placed at the fall-back if it has no place of its own. */
  public Message toMessage(Location fallback) {
    return Message.error(location.or(fallback), String.valueOf(getMessage()));
  }
}
