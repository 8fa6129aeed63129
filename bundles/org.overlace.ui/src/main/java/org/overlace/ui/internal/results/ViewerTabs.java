package org.overlace.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.FindingsInput;
import org.overlace.ui.viewers.ViewerInput;

/** The contributed viewers, with tabs if there are several. A broken one is closed and reported. */
final class ViewerTabs extends Composite {
  private static final String POINT = "org.overlace.ui.viewers";

  private final CTabFolder folder = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
  private final List<String> problems = new ArrayList<>();
  private final Runnable problemFound;
  private @Nullable Showing showing;

  /** The tab that was in front for a solution, while findings have put another there. */
  private @Nullable CTabItem interrupted;

  private interface Showing {
    void in(ViewerSlot slot) throws CoreException;
  }

  ViewerTabs(Composite parent, Runnable problemFound, Runnable solveHere) {
    super(parent, SWT.NONE);
    this.problemFound = problemFound;
    setLayout(new FillLayout());
    IConfigurationElement[] elements =
        RegistryFactory.getRegistry().getConfigurationElementsFor(POINT);
    Arrays.sort(
        elements, Comparator.comparingInt(ViewerSlot::order).thenComparing(ViewerSlot::name));
    for (IConfigurationElement element : elements) {
      var tab = new CTabItem(folder, SWT.NONE);
      tab.setText(ViewerSlot.name(element));
      tab.setControl(new ViewerSlot(folder, element, solveHere));
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> updateFront());
  }

  /** What was wrong with the viewers so far, each naming its bundle. */
  List<String> problems() {
    return List.copyOf(problems);
  }

  /** Shows a result, which is live if it has the solver's own fields. */
  void show(ViewerInput input, boolean isLive) {
    if (interrupted != null && !interrupted.isDisposed()) {
      folder.setSelection(interrupted);
    }
    interrupted = null;
    showing = slot -> slot.show(input, isLive);
    updateFront();
    folder.setTabHeight(folder.getItemCount() > 1 ? SWT.DEFAULT : 0);
  }

  /** Shows findings in the first viewer that takes them, without tabs. */
  void show(FindingsInput input) {
    interrupted = interrupted == null ? folder.getSelection() : interrupted;
    Arrays.stream(folder.getItems())
        .filter(tab -> slot(tab).showsFindings())
        .findFirst()
        .ifPresent(folder::setSelection);
    showing = slot -> slot.show(input);
    updateFront();
    folder.setTabHeight(0);
  }

  private static ViewerSlot slot(CTabItem tab) {
    return (ViewerSlot) tab.getControl();
  }

  private void updateFront() {
    while (showing != null && folder.getItemCount() > 0) {
      CTabItem tab = folder.getItem(Math.max(0, folder.getSelectionIndex()));
      try {
        showing.in(slot(tab));
        folder.setSelection(tab);
        return;
      } catch (CoreException | RuntimeException | LinkageError | AssertionError broken) {
        close(tab, broken);
      }
    }
  }

  private void close(CTabItem tab, Throwable cause) {
    ViewerSlot slot = slot(tab);
    problems.add(
        "Bundle %s: its viewer '%s' cannot be used: %s"
            .formatted(
                slot.bundle(),
                tab.getText(),
                Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
    tab.dispose();
    slot.dispose();
    problemFound.run();
  }
}
