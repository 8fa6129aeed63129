package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Works the workbench from a test's thread, through its widgets. */
final class Bench {
  static final String RESULTS = "org.overlace.ui.results";

  /** Only a failing test waits this long. */
  private static final long PATIENCE_SECONDS =
      Long.parseLong(System.getenv().getOrDefault("OVERLACE_PATIENCE", "120"));

  private Bench() {}

  static Path checkout() {
    return Path.of(Objects.requireNonNull(System.getenv("OVERLACE_CHECKOUT"))).normalize();
  }

  static <T> T get(Callable<T> query) {
    try {
      return PlatformUI.getWorkbench().getDisplay().syncCall(query::call);
    } catch (Exception exception) {
      throw new AssertionError(exception);
    }
  }

  interface Action {
    void run() throws Exception;
  }

  static void run(Action action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** Waits until a condition holds on the UI thread. */
  static void await(String what, Callable<Boolean> condition) {
    long start = System.nanoTime();
    while (!get(condition)) {
      assertTrue(
          System.nanoTime() - start < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS),
          "Waited in vain for " + what);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static String activeEditorName() {
    IEditorPart editor = page().getActiveEditor();
    return editor == null ? "" : editor.getEditorInput().getName();
  }

  static IFile example(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile(name);
  }

  /** Writes a model beside the examples. */
  static IFile create(String name, String text) throws CoreException {
    IFile file = example(name);
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    return file;
  }

  static StyledText open(IFile file) {
    return get(() -> IDE.openEditor(page(), file).getAdapter(ITextViewer.class).getTextWidget());
  }

  /** Types over the first occurrence of some text. */
  static void replace(StyledText editor, String old, String typed) {
    run(() -> editor.replaceTextRange(editor.getText().indexOf(old), old.length(), typed));
  }

  /** The markers of a file, each as "line: message". */
  static List<String> problems(IFile file) throws CoreException {
    return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  static void pressSolve() {
    run(
        () ->
            visible(shell(), ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(
                    item ->
                        item.getText().equals("Solve")
                            && item.getImage() != null
                            && item.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  static void chooseInModelMenu(String label) {
    run(() -> choose(item(shell().getMenuBar(), "Model").getMenu(), label));
  }

  /** Fills a menu as showing it would, and chooses the item that has this label. */
  static void choose(Menu menu, String label) {
    item(menu, label).notifyListeners(SWT.Selection, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
  }

  static MenuItem item(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").replaceAll("\t.*", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static <T> Stream<T> visible(Control root, Class<T> type) {
    if (!root.isVisible()) {
      return Stream.empty();
    }
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> visible(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  static Stream<TreeItem> rows(TreeItem[] items) {
    return Arrays.stream(items)
        .flatMap(item -> Stream.concat(Stream.of(item), rows(item.getItems())));
  }

  /** What the screen shows of a control. */
  static ImageData capture(Control control) {
    Display display = control.getDisplay();
    Rectangle bounds =
        control instanceof Composite area ? area.getClientArea() : control.getBounds();
    Point corner = control instanceof Shell ? new Point(0, 0) : control.toDisplay(0, 0);
    int height = control instanceof Shell ? control.toDisplay(0, bounds.height).y : bounds.height;
    var image = new Image(display, bounds.width, height);
    var gc = new GC(display);
    gc.copyArea(image, corner.x, corner.y);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  /** Opens a dialog, which blocks the UI thread's caller, and gives its shell. */
  static Shell openDialog(String title, Runnable opening) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(opening);
    Callable<Optional<Shell>> found =
        () ->
            Arrays.stream(shell().getDisplay().getShells())
                .filter(each -> each.isVisible() && each.getText().startsWith(title))
                .findFirst();
    await("the dialog " + title, () -> found.call().isPresent());
    return get(found).orElseThrow();
  }

  /** Presses a button of a dialog without waiting for what that starts. */
  static void press(Shell dialog, String label) {
    Callable<Optional<Button>> found =
        () ->
            visible(dialog, Button.class)
                .filter(each -> each.getText().replace("&", "").equals(label) && each.isEnabled())
                .findFirst();
    await("the button " + label, () -> found.call().isPresent());
    Button button = get(found).orElseThrow();
    button.getDisplay().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  static void saveScreenshot(Path file) {
    run(
        () -> {
          var loader = new ImageLoader();
          loader.data = new ImageData[] {capture(shell())};
          loader.compression = 3;
          loader.save(file.toString(), SWT.IMAGE_PNG);
        });
  }
}
