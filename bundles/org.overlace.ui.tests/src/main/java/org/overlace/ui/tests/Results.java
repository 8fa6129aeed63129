package org.overlace.ui.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;

/**
 * Reads and works the Results view, or the Model view if that is in front. Its methods belong on
 * the UI thread.
 */
final class Results {
  private Results() {}

  static <T> Stream<T> widgets(Class<T> type) {
    return Stream.concat(named(Bench.shell(), "ResultsPane"), named(Bench.shell(), "ModelPane"))
        .flatMap(pane -> Bench.visible(pane, type));
  }

  private static Stream<Composite> named(Control root, String className) {
    return Bench.visible(root, Composite.class)
        .filter(each -> each.getClass().getSimpleName().equals(className));
  }

  /** The status line and the messages. */
  static String text() {
    return Stream.concat(
            widgets(CLabel.class).map(CLabel::getText),
            widgets(StyledText.class).map(StyledText::getText))
        .collect(Collectors.joining("\n"));
  }

  /** The value and the unit in the row of a name; empty if there is none. */
  static List<String> row(String name) {
    String front =
        widgets(CTabFolder.class).findFirst().map(tabs -> tabs.getSelection().getText()).orElse("");
    if (front.isEmpty()) {
      return List.of();
    }
    showTab("Summary");
    List<String> row =
        widgets(Tree.class)
            .flatMap(tree -> Bench.rows(tree.getItems()))
            .filter(item -> item.getText().equals(name))
            .map(item -> List.of(item.getText(1), item.getText(2)))
            .findFirst()
            .orElse(List.of());
    showTab(front);
    return row;
  }

  static void showTab(String name) {
    CTabFolder tabs = widgets(CTabFolder.class).findFirst().orElseThrow();
    tabs.setSelection(
        Arrays.stream(tabs.getItems())
            .filter(tab -> tab.getText().equals(name))
            .findFirst()
            .orElseThrow());
    tabs.notifyListeners(SWT.Selection, new Event());
  }

  /** The rows of a comparison by their methods, each with its cells by their columns' titles. */
  static Map<String, Map<String, String>> methods() {
    var rows = new LinkedHashMap<String, Map<String, String>>();
    for (Table table : widgets(Table.class).toList()) {
      for (TableItem item : table.getItems()) {
        var cells = new LinkedHashMap<String, String>();
        for (int column = 1; column < table.getColumnCount(); column++) {
          cells.put(table.getColumn(column).getText(), item.getText(column));
        }
        rows.put(item.getText(), cells);
      }
    }
    return rows;
  }

  static void press(String label) {
    Button button =
        widgets(Button.class)
            .filter(each -> each.getText().equals(label))
            .findFirst()
            .orElseThrow();
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Presses the tool whose tip starts with this line. */
  static void tool(String tip) {
    ToolItem item = toolItem(tip);
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
  }

  static void chooseInTool(String tip, String label) {
    MenuItem item = Bench.item((Menu) toolItem(tip).getData(), label);
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
  }

  private static ToolItem toolItem(String tip) {
    return widgets(ToolBar.class)
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> item.getToolTipText().split("\n", 2)[0].equals(tip))
        .findFirst()
        .orElseThrow();
  }

  /** Types into the entry with this index among those that show, and presses Enter. */
  static void enter(int index, String text) {
    Text entry = widgets(Text.class).toList().get(index);
    entry.setText(text);
    entry.notifyListeners(SWT.DefaultSelection, new Event());
  }

  static String clipboard() {
    var clipboard = new Clipboard(Bench.shell().getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    return text;
  }

  /** How many of the plot's sampled pixels have about this hue, in degrees. */
  static long countHue(int hue) {
    return plotColours().stream().filter(colour -> Math.abs(colour.getHSB()[0] - hue) < 7).count();
  }

  static void click(int x, int y) {
    send(SWT.MouseDown, x, y, 1);
    send(SWT.MouseUp, x, y, 1);
  }

  static void choose(String entry) {
    Combo combo =
        widgets(Combo.class).filter(each -> each.indexOf(entry) >= 0).findFirst().orElseThrow();
    combo.select(combo.indexOf(entry));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static Optional<Composite> canvas() {
    return widgets(Composite.class)
        .filter(each -> each.getClass().getSimpleName().matches("(Scene|Picture)Canvas"))
        .findFirst();
  }

  /** The strong colours that the screen shows left of the legend, a pixel in nine. */
  static List<RGB> plotColours() {
    var colours = new ArrayList<RGB>();
    ImageData data = canvas().map(Bench::capture).orElse(null);
    for (int y = 0; data != null && y < data.height; y += 3) {
      for (int x = 0; x < data.width * 3 / 4; x += 3) {
        RGB colour = data.palette.getRGB(data.getPixel(x, y));
        if (colour.getHSB()[1] > 0.4) {
          colours.add(colour);
        }
      }
    }
    return colours;
  }

  /** The share of the plot's bounding box that has strong colours, left of the legend. */
  static double plotFill() {
    ImageData data = Bench.capture(canvas().orElseThrow());
    Rectangle box = null;
    int coloured = 0;
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width * 3 / 4; x++) {
        if (data.palette.getRGB(data.getPixel(x, y)).getHSB()[1] > 0.4) {
          var pixel = new Rectangle(x, y, 1, 1);
          box = box == null ? pixel : box.union(pixel);
          coloured++;
        }
      }
    }
    return box == null ? 0 : (double) coloured / (box.width * box.height);
  }

  static boolean isPlotted() {
    return plotColours().size() > 2000;
  }

  /** Whether nothing is being checked, solved or drawn, and the plot is on the screen. */
  static boolean isAtRest() {
    return isIdle() && isPlotted();
  }

  static boolean isIdle() {
    return Arrays.stream(Job.getJobManager().find(null))
        .noneMatch(job -> job.getClass().getName().startsWith("org.overlace."));
  }

  /** Waits until the picture has stayed the same for a few looks. Call it off the UI thread. */
  static void settle() {
    var looks = new ArrayDeque<List<RGB>>();
    Bench.await(
        "the picture to settle",
        () -> {
          if (!isIdle()) {
            looks.clear();
            return false;
          }
          List<RGB> now = plotColours();
          looks.removeIf(earlier -> !earlier.equals(now));
          looks.add(now);
          return looks.size() > 3;
        });
  }

  /** Does something, and waits for the picture to change. Call it off the UI thread. */
  static void awaitChange(String what, Bench.Action action) {
    settle();
    List<RGB> before = Bench.get(Results::plotColours);
    Bench.run(action);
    Bench.await(what, () -> isIdle() && !plotColours().equals(before));
    settle();
  }

  static void drag(int rightward, int downward) {
    send(SWT.MouseDown, 0, 0, 0);
    send(SWT.MouseMove, rightward, downward, 0);
    send(SWT.MouseUp, rightward, downward, 0);
  }

  /** Turns the wheel with the pointer this far from the plot's upper left corner. */
  static void wheel(int steps, int x, int y) {
    for (int step = 0; step < steps; step++) {
      send(SWT.MouseVerticalWheel, x, y, 1);
    }
  }

  static void send(int type, int x, int y, int count) {
    var event = new Event();
    event.x = x;
    event.y = y;
    event.count = count;
    event.button = 1;
    event.stateMask = type == SWT.MouseMove ? SWT.BUTTON1 : 0;
    canvas().orElseThrow().notifyListeners(type, event);
  }
}
