package org.overlace.ui.help.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The manual. It needs no browser. */
public final class ManualView extends ViewPart {
  private final Deque<String> visited = new ArrayDeque<>();
  private @Nullable PageText page;

  @Override
  public void createPartControl(Composite parent) {
    page = new PageText(parent, this::open);
    addButton("Back", ISharedImages.IMG_TOOL_BACK, this::back);
    addButton("Contents", ISharedImages.IMG_ETOOL_HOME_NAV, () -> open(Manual.HOME + "#manual"));
    open(Manual.HOME);
  }

  private void addButton(String label, String icon, Runnable pressed) {
    var action =
        new Action(label, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon)) {
          @Override
          public void run() {
            pressed.run();
          }
        };
    getViewSite().getActionBars().getToolBarManager().add(action);
  }

  private void open(String link) {
    String[] parts = link.split("#", 2);
    Manual.page(parts[0])
        .ifPresent(
            markdown -> {
              visited.push(link);
              Objects.requireNonNull(page)
                  .show(parts[0], Typesetter.blocks(markdown), parts.length > 1 ? parts[1] : "");
            });
  }

  private void back() {
    if (visited.size() > 1) {
      visited.pop();
      open(visited.pop());
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(page).control().setFocus();
  }
}
