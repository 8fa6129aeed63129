package org.overlace.ui.editor.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.EditorServices;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.Models;

/** Connects documents and editors with the editor services. */
public final class Documents {
  public static final EditorServices SERVICES =
      new EditorServices(Models.CONTRIBUTIONS, Documents::openText);

  private Documents() {}

  private static Optional<String> openText(Path file) {
    return inWorkspace(file).stream().map(Models::openText).filter(Objects::nonNull).findFirst();
  }

  /** The workspace's files for one on disk, which may be linked more than once. */
  public static List<IFile> inWorkspace(Path file) {
    IFile[] files = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
    return Arrays.stream(files).filter(IFile::isAccessible).toList();
  }

  /** The model that a document is the text of. One from the history or a comparison has none. */
  public static Optional<IFile> model(@Nullable IDocument document) {
    return Optional.ofNullable(document)
        .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
        .map(ITextFileBuffer::getLocation)
        .map(location -> Models.of(ResourcesPlugin.getWorkspace().getRoot().findMember(location)));
  }

  /** The text as it is now. On the UI thread it never waits for a mesh. */
  public static ModelText analyse(IDocument document) {
    Path file = model(document).map(Models::path).orElse(Path.of("untitled.ovl").toAbsolutePath());
    return Display.getCurrent() == null
        ? SERVICES.of(file, document.get())
        : SERVICES.withoutWaiting(file, document.get());
  }

  public static boolean isOnModel(ITextEditor editor) {
    return editor.getEditorInput() != null && Models.isModelName(editor.getEditorInput().getName());
  }

  /** The viewer of an editor on a model. */
  public static Optional<ITextViewer> viewer(@Nullable IWorkbenchPart part) {
    if (part instanceof ITextEditor editor && isOnModel(editor)) {
      return Optional.ofNullable(editor.getAdapter(ITextViewer.class));
    }
    return Optional.empty();
  }

  /** One level of indentation, by the preferences for text editors. */
  public static String indent() {
    IPreferenceStore store = EditorsUI.getPreferenceStore();
    int width = store.getInt(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH);
    return store.getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS)
        ? " ".repeat(width)
        : "\t";
  }

  public static TextEdit textEdit(List<Edit> edits) {
    var all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.text())));
    return all;
  }

  /** Applies edits as one step of undo. Markers, folds and the selection keep their places. */
  public static void apply(ITextViewer viewer, List<Edit> edits) throws BadLocationException {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      textEdit(edits).apply(viewer.getDocument(), TextEdit.NONE);
    } finally {
      target.endCompoundChange();
    }
  }

  public static IRegion region(Span span) {
    return new Region(span.start(), span.length());
  }

  /** Says in the status line why a command does nothing. */
  public static void complain(ITextEditor editor, String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }
}
