package org.overlace.language.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The edits of a rename by file, each list in order; or else why there are none. */
public record Renaming(Map<Path, List<Edit>> edits, Optional<String> refusal) {
  public static Renaming refused(String reason) {
    return new Renaming(Map.of(), Optional.of(reason));
  }
}
