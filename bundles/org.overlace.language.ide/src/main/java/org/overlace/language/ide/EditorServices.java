package org.overlace.language.ide;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.overlace.core.spi.Contributions;
import org.overlace.language.ide.internal.meaning.Analysis;
import org.overlace.language.ide.internal.text.ModelFile;
import org.overlace.language.internal.check.MeshCache;

/** The door to the editor services. Any thread may call it. */
public final class EditorServices {
  private final Contributions contributions;
  private final Function<Path, Optional<String>> openTexts;
  private volatile @Nullable ModelFile latest;

  /**
   * Services for the models that use these contributions.
   *
   * @param openTexts gives the text of a file that is open in an editor, saved or not
   */
  public EditorServices(Contributions contributions, Function<Path, Optional<String>> openTexts) {
    this.contributions = contributions;
    this.openTexts = openTexts;
  }

  /** A model with this text, whatever is wrong with it. */
  public ModelText of(Path file, String text) {
    return of(file, text, MeshCache.sharedBy(contributions));
  }

  /** The same for a UI thread: it reads no mesh, and knows only those that have been read. */
  public ModelText withoutWaiting(Path file, String text) {
    return of(file, text, MeshCache.sharedBy(contributions).withoutWaiting());
  }

  /** The text of a model as its editor holds it, or else as it is saved. */
  public Optional<String> textOf(Path file) {
    return Analysis.textOf(file, openTexts);
  }

  private ModelText of(Path file, String text, MeshCache meshes) {
    // One pause in typing brings many questions about the same text.
    ModelFile parsed = latest;
    if (parsed == null || !parsed.path().equals(file) || !parsed.text().equals(text)) {
      parsed = new ModelFile(file, text);
      latest = parsed;
    }
    return new ModelText(new Analysis(parsed, contributions, meshes, openTexts));
  }
}
