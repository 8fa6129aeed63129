package org.overlace.core.keys;

import java.util.List;

/** What kind of value a key takes. Each case names the Java type of that value. */
public sealed interface Shape {
  /** A {@link Double}, the same everywhere. */
  record Real() implements Shape {}

  /** An {@link Integer}. */
  record Whole() implements Shape {}

  /** A {@link Boolean}. */
  record Flag() implements Shape {}

  /** A {@link String}, written in quotes. */
  record Text() implements Shape {}

  /** A {@link String}: one of these words, written bare. */
  record Word(List<String> words) implements Shape {}

  /** A {@link Field}. */
  record Scalar() implements Shape {}

  /** A list of {@link Field}, one for each dimension of the part that the statement is about. */
  record Vector() implements Shape {}

  /** A list of this many {@link Field}; of any length if it is zero. */
  record Tuple(int length) implements Shape {}

  /** A list of rows, each a list of {@link Field}. A size of zero allows any. */
  record Table(int rows, int columns) implements Shape {}

  /**
   * A {@link Configured} contribution to the extension point of this interface, written as its word
   * alone or as a call with its keys: {@code dg(degree = 2)}.
   */
  record Choice(Class<?> point) implements Shape {}

  /**
   * A {@link java.nio.file.Path} of a file that exists, written in quotes and relative to the
   * model.
   */
  record File() implements Shape {}

  /** What the model defines elsewhere: a {@code Material}, a {@code Part} or a {@code Region}. */
  record Named(Class<?> type) implements Shape {}
}
