package org.overlace.linalg;

/** The factorisation would not fit in the heap. It is thrown before any numeric work. */
public final class InsufficientMemoryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long neededBytes;
  private final long availableBytes;

  /** Reports the estimate and what the heap has left. */
  public InsufficientMemoryException(long neededBytes, long availableBytes) {
    super(
        "the factorisation needs about "
            + (neededBytes >> 20)
            + " MiB, but only "
            + (availableBytes >> 20)
            + " MiB of the heap are free");
    this.neededBytes = neededBytes;
    this.availableBytes = availableBytes;
  }

  /** The estimated peak of the factorisation, beyond what is in use already. */
  public long neededBytes() {
    return neededBytes;
  }

  /** What the heap could still give. */
  public long availableBytes() {
    return availableBytes;
  }
}
