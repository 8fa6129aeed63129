package org.overlace.ui.editor.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.Models;
import org.overlace.ui.editor.internal.Documents;

/** Renames in place if only this model has the name, and else in a dialog with a preview. */
public final class RenameHandler extends EditorHandler {
  @Override
  void execute(ITextEditor editor, ITextViewer viewer, Span selection) throws BadLocationException {
    IDocument document = viewer.getDocument();
    int caret = selection.start();
    ModelText text = Documents.analyse(document);
    List<Span> uses = text.occurrences(caret);
    if (uses.isEmpty()) {
      Documents.complain(editor, "Only a name that the model defines can be renamed.");
      return;
    }
    String name = document.get(uses.get(0).start(), uses.get(0).length());
    List<Path> others = workspaceModels();
    Set<Path> files = text.rename(caret, name, others).edits().keySet();
    if (files.size() <= 1) {
      new RenameInPlace(
              editor, viewer, uses, newName -> text.rename(caret, newName, others).refusal())
          .start(selection);
      return;
    }
    var refactoring = new RenameRefactoring(name, newName -> text.rename(caret, newName, others));
    try {
      new RefactoringWizardOpenOperation(new RenameWizard(refactoring))
          .run(editor.getSite().getShell(), "Rename");
    } catch (InterruptedException cancelled) {
      Documents.complain(editor, "The rename was cancelled.");
    }
  }

  private static List<Path> workspaceModels() {
    var models = new ArrayList<Path>();
    IResourceProxyVisitor collect =
        proxy -> {
          IFile model =
              Models.isModelName(proxy.getName()) ? Models.of(proxy.requestResource()) : null;
          if (model != null) {
            models.add(Models.path(model));
          }
          return true;
        };
    try {
      ResourcesPlugin.getWorkspace().getRoot().accept(collect, IResource.NONE);
    } catch (CoreException failure) {
      ILog.of(RenameHandler.class).log(failure.getStatus());
    }
    return models;
  }
}
