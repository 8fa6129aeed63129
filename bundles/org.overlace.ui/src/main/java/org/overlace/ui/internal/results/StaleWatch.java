package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.overlace.core.archive.Origin;
import org.overlace.ui.internal.widgets.Background;
import org.overlace.ui.internal.workspace.Projects;

/** Looks every second, while its owner shows, whether results are still those of their files. */
final class StaleWatch {
  private static final int MILLISECONDS = 1000;

  private final Control owner;
  private final Consumer<Optional<Path>> listener;
  private final Background looker;
  private final Runnable tick = this::tick;
  private @Nullable Origin origin;

  // Only the looker's thread uses these.
  private List<Object> lastSigns = List.of();
  private Optional<Path> lastChange = Optional.empty();

  /** A watch that tells its listener which file has changed, if any has. */
  StaleWatch(Control owner, Consumer<Optional<Path>> listener) {
    this.owner = owner;
    this.listener = listener;
    looker = new Background("Looking for changes", owner, problem -> {});
  }

  /** Watches these files in the place of the last; null for none. */
  void watch(@Nullable Origin next) {
    origin = next;
    listener.accept(Optional.empty());
    tick();
  }

  private void tick() {
    Origin watched = origin;
    if (owner.isDisposed() || watched == null) {
      return;
    }
    if (owner.isVisible()) {
      String text = Projects.openText(watched.model());
      looker.submit(
          work -> change(watched, text),
          change -> {
            if (watched.equals(origin)) {
              listener.accept(change);
            }
          });
    }
    owner.getDisplay().timerExec(MILLISECONDS, tick);
  }

  /** Reads the files only when their times or sizes say that it may be worth it. */
  private Optional<Path> change(Origin watched, @Nullable String text) {
    var signs = new ArrayList<Object>(List.of(watched, Optional.ofNullable(text)));
    Stream.concat(Stream.of(watched.model()), watched.inputs().stream().map(Origin.Input::file))
        .map(Path::toFile)
        .forEach(file -> signs.add(List.of(file.lastModified(), file.length())));
    if (!signs.equals(lastSigns)) {
      lastChange = watched.changedFile(text);
      lastSigns = signs;
    }
    return lastChange;
  }
}
