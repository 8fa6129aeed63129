package org.overlace.language.ide;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text, counted from 0. They end in LF, CR LF or CR. */
public final class Lines {
  private static final Pattern END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts =
        IntStream.concat(IntStream.of(0), END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  public int count() {
    return starts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int start(int line) {
    return starts[line];
  }

  /** Where a line's content ends. */
  public int end(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int next = starts[line + 1];
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** The spaces and tabs that a line starts with. */
  public String indentation(int line) {
    int end = starts[line];
    while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
      end++;
    }
    return text.substring(starts[line], end);
  }

  /** What the first line ends in; a line feed if it is the only one. */
  public String lineEnd() {
    return starts.length == 1 ? "\n" : text.substring(end(0), starts[1]);
  }
}
