package org.overlace.ui.editor.internal.navigate;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.internal.Documents;

/** Gives the generic editor an outline while it shows a model. */
public final class OutlineAdapter implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (adaptable instanceof ITextEditor editor && type.equals(IContentOutlinePage.class)) {
      return Documents.viewer(editor)
          .map(viewer -> type.cast(new OutlinePage(editor, viewer)))
          .orElse(null);
    }
    return null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
