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
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/** The contributed viewers, with tabs if there are several. A broken one is closed and reported. */
final class ViewerTabs extends Composite {
  private static final String POINT = "org.overlace.ui.viewers";
  private static final int DEFAULT_ORDER = 100;

  private final CTabFolder folder = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
  private final List<String> problems = new ArrayList<>();
  private final Runnable problemFound;
  private @Nullable ViewerInput input;

  /** One contribution. Its class is loaded when it first has something to show. */
  private static final class Slot {
    final IConfigurationElement element;
    @Nullable ResultViewer viewer;
    boolean isCurrent;

    Slot(IConfigurationElement element) {
      this.element = element;
    }
  }

  ViewerTabs(Composite parent, Runnable problemFound) {
    super(parent, SWT.NONE);
    this.problemFound = problemFound;
    setLayout(new FillLayout());
    IConfigurationElement[] elements =
        RegistryFactory.getRegistry().getConfigurationElementsFor(POINT);
    Arrays.sort(
        elements, Comparator.comparingInt(ViewerTabs::order).thenComparing(ViewerTabs::name));
    for (IConfigurationElement element : elements) {
      var tab = new CTabItem(folder, SWT.NONE);
      tab.setText(name(element));
      tab.setData(new Slot(element));
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> updateFront());
  }

  private static String name(IConfigurationElement element) {
    return Objects.requireNonNullElse(
        element.getAttribute("name"), element.getContributor().getName());
  }

  private static int order(IConfigurationElement element) {
    String order = element.getAttribute("order");
    return order != null && order.matches("-?\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
  }

  /** What was wrong with the viewers so far, each naming its bundle. */
  List<String> problems() {
    return List.copyOf(problems);
  }

  void show(ViewerInput newInput) {
    input = newInput;
    for (CTabItem tab : folder.getItems()) {
      ((Slot) tab.getData()).isCurrent = false;
    }
    updateFront();
  }

  private void updateFront() {
    while (input != null && folder.getItemCount() > 0) {
      CTabItem tab = folder.getItem(Math.max(0, folder.getSelectionIndex()));
      try {
        fill(tab, input);
        folder.setSelection(tab);
        break;
      } catch (CoreException | RuntimeException | LinkageError | AssertionError broken) {
        close(tab, broken);
      }
    }
    folder.setTabHeight(folder.getItemCount() > 1 ? SWT.DEFAULT : 0);
  }

  private void fill(CTabItem tab, ViewerInput shown) throws CoreException {
    Slot slot = (Slot) tab.getData();
    if (slot.viewer == null) {
      slot.viewer = (ResultViewer) slot.element.createExecutableExtension("class");
      var page = new Composite(folder, SWT.NONE);
      page.setLayout(new FillLayout());
      tab.setControl(page);
      slot.viewer.createControl(page);
      page.layout();
    }
    if (!slot.isCurrent) {
      slot.isCurrent = true;
      slot.viewer.show(shown);
    }
  }

  private void close(CTabItem tab, Throwable cause) {
    IConfigurationElement element = ((Slot) tab.getData()).element;
    problems.add(
        "Bundle %s: its viewer '%s' cannot be used: %s"
            .formatted(
                element.getContributor().getName(),
                tab.getText(),
                Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
    Control page = tab.getControl();
    tab.dispose();
    if (page != null) {
      page.dispose();
    }
    problemFound.run();
  }
}
