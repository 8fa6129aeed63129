package org.overlace.ui.editor.internal.navigate;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.overlace.language.ide.OutlineItem;
import org.overlace.ui.editor.internal.Documents;

/** A model in the Outline view. It follows the text and the caret. */
final class OutlinePage extends ContentOutlinePage {
  private static final long PAUSE_MILLIS = 300;

  private final ITextEditor editor;
  private final ITextViewer source;
  private final Job update =
      Job.createSystem("Updating the outline", (ICoreRunnable) monitor -> compute());
  private final ITextListener textListener = this::textChanged;
  private final ISelectionChangedListener caretListener = event -> followCaret();
  private List<OutlineItem> items = List.of();
  private boolean following;

  OutlinePage(ITextEditor editor, ITextViewer source) {
    this.editor = editor;
    this.source = source;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    OutlineTree.install(getTreeViewer());
    source.addTextListener(textListener);
    ((IPostSelectionProvider) source).addPostSelectionChangedListener(caretListener);
    update.schedule();
  }

  private void textChanged(TextEvent event) {
    update.cancel();
    update.schedule(PAUSE_MILLIS);
  }

  private void compute() {
    IDocument document = source.getDocument();
    if (document != null && !PlatformUI.getWorkbench().isClosing()) {
      List<OutlineItem> found = Documents.analyse(document).outline();
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(found));
    }
  }

  private void show(List<OutlineItem> found) {
    if (getControl().isDisposed() || found.equals(items)) {
      return;
    }
    TreeViewer tree = getTreeViewer();
    Set<String> expanded =
        Arrays.stream(tree.getExpandedElements())
            .map(item -> ((OutlineItem) item).name())
            .collect(Collectors.toSet());
    items = found;
    following = true;
    tree.setInput(found);
    tree.setExpandedElements(
        found.stream().filter(item -> expanded.contains(item.name())).toArray());
    following = false;
    followCaret();
  }

  private void followCaret() {
    if (source.getTextWidget() == null || getControl().isFocusControl()) {
      return;
    }
    following = true;
    Object[] current = OutlineTree.at(items, source.getSelectedRange().x).stream().toArray();
    getTreeViewer().setSelection(new StructuredSelection(current), true);
    following = false;
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following
        && event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      editor.selectAndReveal(item.focus().start(), item.focus().length());
    }
  }

  @Override
  public void dispose() {
    update.cancel();
    source.removeTextListener(textListener);
    ((IPostSelectionProvider) source).removePostSelectionChangedListener(caretListener);
    super.dispose();
  }
}
