package org.overlace.ui.editor;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.RegistryFactory;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;
import org.overlace.language.ide.Problem;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

/** The model files of the workspace, and the language that reads them. */
public final class Models {
  public static final Contributions CONTRIBUTIONS =
      Contributions.in(RegistryFactory.getRegistry(), UnusableBundles.problems());
  public static final Language LANGUAGE = new Language(CONTRIBUTIONS);

  private Models() {}

  public static boolean isModelName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".ovl");
  }

  /** The model that an editor's input or a selected element stands for, if it is one on disk. */
  public static @Nullable IFile of(@Nullable Object element) {
    if (Adapters.adapt(element, IResource.class) instanceof IFile file
        && isModelName(file.getName())
        && file.getLocation() != null) {
      return file;
    }
    return null;
  }

  public static Path path(IFile model) {
    return model.getLocation().toPath();
  }

  /** The text in the model's editor, saved or not; null if it is not open. */
  public static @Nullable String openText(IFile model) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(model.getFullPath(), LocationKind.IFILE);
    return buffer == null ? null : buffer.getDocument().get();
  }

  /** Whether a place is in the model itself, and not in an import or a mesh. */
  public static boolean isIn(Path model, Location location) {
    return Problem.isIn(model, location);
  }

  /** A message's text, after the name and line of its file if that is not the model. */
  public static String describe(Path model, Message message) {
    return Problem.of(model, message).text();
  }

  /** Work on every core. */
  public static Work work(Progress progress) {
    return new Work(Runtime.getRuntime().availableProcessors(), progress);
  }
}
