package org.overlace.launcher;

/** Why the workbench does not start, in a sentence for the user. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
