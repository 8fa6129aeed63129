package org.overlace.mesh;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A mesh that cannot be read or made. The message gives the cause, without the file and line. */
public final class MeshException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Path file;
  private final int line;

  /** A fault that belongs to no file. */
  public MeshException(String message) {
    this(message, null, 0);
  }

  /** A fault in a file, at a line counted from 1, or 0 if it belongs to no line. */
  public MeshException(String message, @Nullable Path file, int line) {
    super(message);
    this.file = file;
    this.line = line;
  }

  public @Nullable Path file() {
    return file;
  }

  /** The line, counted from 1, or 0 if there is none. */
  public int line() {
    return line;
  }
}
