package org.overlace.core.internal.sketch;

import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.core.keys.Units;

/**
 * The parts of a model with what acts on them.
 *
 * @param messages what its joints object to, which a check of the text alone does not find
 * @param isJoined false if the model has joints that were not tried, because of its size
 */
public record Sketch(
    VisibleStructure structure,
    List<Mark> marks,
    Units units,
    List<Message> messages,
    boolean isJoined) {
  /** The marks of the shortest stretch of a file's text that has any and holds this offset. */
  public List<Mark> marksAt(String file, int offset) {
    List<Mark> around =
        marks.stream().filter(mark -> holds(mark.location(), file, offset)).toList();
    int shortest = around.stream().mapToInt(mark -> mark.location().length()).min().orElse(0);
    return around.stream().filter(mark -> mark.location().length() == shortest).toList();
  }

  private static boolean holds(Location location, String file, int offset) {
    return location.file().equals(file)
        && location.offset() <= offset
        && offset <= location.offset() + location.length();
  }
}
