package org.overlace.viewer.model.internal;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows the model that is being edited, and lights up the region under the cursor. */
public final class ModelView extends ViewPart {
  private @Nullable ModelPane pane;
  private @Nullable EditorFollower follower;

  @Override
  public void createPartControl(Composite parent) {
    pane = new ModelPane(parent);
    follower = new EditorFollower(this, pane);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(pane).setFocus();
  }

  @Override
  public void dispose() {
    if (follower != null) {
      follower.stop();
    }
    super.dispose();
  }
}
