package org.overlace.ui.editor.internal.navigate;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.OutlineItem;
import org.overlace.ui.editor.internal.Icons;

/** The content and the labels of a tree of outline items. */
final class OutlineTree extends LabelProvider
    implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  static void install(TreeViewer viewer) {
    var tree = new OutlineTree();
    viewer.setContentProvider(tree);
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(tree));
  }

  /** The statement that holds an offset. */
  static Optional<OutlineItem> at(List<OutlineItem> items, int offset) {
    return items.stream().filter(item -> item.span().touches(offset)).findFirst();
  }

  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    return ((OutlineItem) element).children().toArray();
  }

  @Override
  public boolean hasChildren(Object element) {
    return !((OutlineItem) element).children().isEmpty();
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return null;
  }

  @Override
  public StyledString getStyledText(Object element) {
    var item = (OutlineItem) element;
    return new StyledString(item.name())
        .append(" " + item.detail(), StyledString.DECORATIONS_STYLER);
  }

  @Override
  public Image getImage(Object element) {
    return Icons.of(((OutlineItem) element).category());
  }
}
