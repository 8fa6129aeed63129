package org.overlace.language.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.overlace.core.archive.Origin;
import org.overlace.language.Request;
import org.overlace.language.internal.syntax.TextFiles;
import org.overlace.runtime.Work;

/** The files of one run, each as it was just after it was read. */
final class Inputs {
  private final Work work;
  private final Set<Origin.Input> files = new LinkedHashSet<>();

  Inputs(Work work) {
    this.work = work;
  }

  /** Adds the meshes and imports that were read since the last call. */
  void addRead() {
    work.takeFilesRead().stream().map(Origin.Input::of).forEach(files::add);
  }

  /** Passes over them instead, lest a later run take them for its own. */
  void forgetRead() {
    work.takeFilesRead();
  }

  /** Adds the model's file if it holds the text that is solved, in whatever encoding. */
  void addModel(Request request, String text) {
    Origin.Input file = Origin.Input.of(path(request));
    try {
      if (file.size() >= 0 && origin(request, text).isText(TextFiles.read(file.file()))) {
        files.add(file);
      }
    } catch (IOException notText) {
      // The text alone then says what was solved.
    }
  }

  Optional<Path> changedBetweenReads() {
    var seen = new HashSet<Path>();
    return files.stream().map(Origin.Input::file).filter(file -> !seen.add(file)).findFirst();
  }

  Origin origin(Request request, String text) {
    return new Origin(path(request), text, request.settings(), List.copyOf(files));
  }

  private static Path path(Request request) {
    return request.model().toAbsolutePath().normalize();
  }
}
