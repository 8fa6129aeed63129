package org.overlace.runtime;

/** Hears what long work is doing, and may ask it to stop. It is called from any thread. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** A task starts, described for a person: "Factorising". */
  default void started(String task) {}

  /** The current task is done to this fraction, from 0 to 1. */
  default void advanced(double fraction) {}

  /** Whether the work should stop. It is asked often, so it must be cheap. */
  default boolean isCancelled() {
    return false;
  }
}
