package org.overlace.ui.editor.internal.navigate;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Link;
import org.overlace.ui.editor.Models;
import org.overlace.ui.editor.internal.Documents;

/** Leads from a name to its definition, and from a path to its mesh or import. */
public final class Hyperlinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (editor == null || !Documents.isOnModel(editor)) {
      return null;
    }
    return Documents.analyse(viewer.getDocument())
        .link(region.getOffset())
        .map(link -> new IHyperlink[] {new Hyperlink(editor, link)})
        .orElse(null);
  }

  private record Hyperlink(ITextEditor from, Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Documents.region(link.source());
    }

    @Override
    public String getHyperlinkText() {
      return link.target().length() > 0 ? "Open Definition" : "Open " + link.file().getFileName();
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public void open() {
      try {
        if (openFile() instanceof ITextEditor editor && link.target().length() > 0) {
          editor.selectAndReveal(link.target().start(), link.target().length());
        }
      } catch (PartInitException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      }
    }

    private @Nullable IEditorPart openFile() throws PartInitException {
      IFile own = Models.of(from.getEditorInput());
      if (own != null && Models.path(own).equals(link.file())) {
        return from;
      }
      IWorkbenchPage page = from.getSite().getPage();
      IEditorInput input =
          Documents.inWorkspace(link.file()).stream()
              .<IEditorInput>map(FileEditorInput::new)
              .findFirst()
              .orElseGet(
                  () ->
                      new FileStoreEditorInput(
                          EFS.getLocalFileSystem().getStore(link.file().toUri())));
      // A mesh has no editor of its own, and must not go to whatever program the system picks.
      IEditorDescriptor bound =
          PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(input.getName());
      return page.openEditor(
          input, bound == null ? EditorsUI.DEFAULT_TEXT_EDITOR_ID : bound.getId());
    }
  }
}
