package org.overlace.ui.internal.results;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.FindingsInput;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/** The page of one contributed viewer. Its class is loaded when it first has something to show. */
final class ViewerSlot extends Composite {
  private static final int DEFAULT_ORDER = 100;

  private final IConfigurationElement element;
  private final StackLayout stack = new StackLayout();
  private final Composite page = new Composite(this, SWT.NONE);
  private final Link offer = new Link(this, SWT.WRAP);
  private @Nullable ResultViewer viewer;
  private @Nullable Object shown;

  ViewerSlot(Composite parent, IConfigurationElement element, Runnable solveHere) {
    super(parent, SWT.NONE);
    this.element = element;
    setLayout(stack);
    page.setLayout(new FillLayout());
    offer.setText(
        "This viewer needs more than saved results hold. <a>Solve in the workbench's own process</a> to see it.");
    offer.addListener(SWT.Selection, event -> solveHere.run());
  }

  static String name(IConfigurationElement element) {
    return Objects.requireNonNullElse(
        element.getAttribute("name"), element.getContributor().getName());
  }

  static int order(IConfigurationElement element) {
    String order = element.getAttribute("order");
    return order != null && order.matches("-?\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
  }

  String bundle() {
    return element.getContributor().getName();
  }

  boolean showsFindings() {
    return Boolean.parseBoolean(element.getAttribute("findings"));
  }

  void show(ViewerInput input, boolean isLive) throws CoreException {
    if (!isNew(input)) {
      return;
    }
    if (isLive || Boolean.parseBoolean(element.getAttribute("readsSaved"))) {
      viewer().show(input);
    } else {
      raise(offer, 8);
    }
  }

  void show(FindingsInput input) throws CoreException {
    if (isNew(input)) {
      viewer().showFindings(input);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two solves of one model may be equal, and yet are two.
  private boolean isNew(Object input) {
    boolean isNew = input != shown;
    shown = input;
    return isNew;
  }

  private ResultViewer viewer() throws CoreException {
    if (viewer == null) {
      viewer = (ResultViewer) element.createExecutableExtension("class");
      viewer.createControl(page);
    }
    ResultViewer ready = viewer;
    raise(page, 0);
    return ready;
  }

  private void raise(Control control, int margin) {
    stack.topControl = control;
    stack.marginWidth = margin;
    stack.marginHeight = margin;
    layout(true, true);
  }
}
