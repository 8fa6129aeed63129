package org.overlace.language.ide;

import org.overlace.core.Location;

/** A stretch of text, in chars from its start. The end is not part of it. */
public record Span(int start, int end) {
  public static Span of(Location location) {
    return new Span(location.offset(), location.offset() + location.length());
  }

  public int length() {
    return end - start;
  }

  /** Whether a caret is in it or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
