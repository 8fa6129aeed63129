package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.texteditor.ITextEditor;

/** Works one editor as a user would: by keys, commands and the lists that pop up. */
record Typist(IFile file, StyledText widget) {
  /** Opens a new model beside the examples. A bar in its text marks the caret. */
  static Typist open(String name, String marked) throws CoreException {
    Typist typist = open(Bench.create(name, marked.replace("|", "")));
    typist.select(Math.max(0, marked.replace("\uFEFF", "").indexOf('|')), 0);
    return typist;
  }

  static Typist open(IFile file) {
    var typist = new Typist(file, Bench.open(file));
    Bench.run(typist.widget::setFocus);
    // A viewer takes its first key for a scroll, which would close a list that is open by then.
    Bench.run(() -> press(typist.widget, (char) 0));
    return typist;
  }

  ITextViewer viewer() {
    return Bench.get(() -> Bench.page().getActiveEditor().getAdapter(ITextViewer.class));
  }

  String text() {
    return viewer().getDocument().get();
  }

  String selection() {
    return Bench.get(widget::getSelectionText);
  }

  void select(int offset, int length) {
    Bench.run(() -> ((ITextEditor) Bench.page().getActiveEditor()).selectAndReveal(offset, length));
  }

  /** Puts the caret one letter into the first occurrence of some text. */
  void goInto(String words) {
    select(text().indexOf(words) + 1, 0);
  }

  void type(String keys) {
    for (int index = 0; index < keys.length(); index++) {
      char key = keys.charAt(index);
      Bench.run(() -> press(widget, key == '\n' ? SWT.CR : key));
    }
  }

  static void press(Control control, char key) {
    var event = new Event();
    event.character = key;
    event.keyCode = Character.toLowerCase(key);
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Runs the command that a shortcut has in the active editor. */
  static void shortcut(String keys) {
    Bench.run(() -> runShortcut(keys));
  }

  /** The same for a command that waits for a dialog. */
  static void startShortcut(String keys) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> shortcut(keys));
  }

  private static void runShortcut(String keys) throws Exception {
    IServiceLocator site = Bench.page().getActiveEditor().getSite();
    Binding binding =
        site.getService(IBindingService.class).getPerfectMatch(KeySequence.getInstance(keys));
    assertNotNull(binding, keys + " does nothing");
    site.getService(IHandlerService.class).executeCommand(binding.getParameterizedCommand(), null);
  }

  /** The controls of the pop-ups and dialogs that are open. */
  static <T> Stream<T> popped(Class<T> type) {
    return Arrays.stream(Bench.shell().getDisplay().getShells())
        .filter(shell -> !shell.equals(Bench.shell()))
        .flatMap(shell -> Bench.visible(shell, type));
  }

  static List<String> proposals() {
    return popped(Table.class)
        .flatMap(table -> Arrays.stream(table.getItems()))
        .map(TableItem::getText)
        .toList();
  }

  /** Waits for a row of the list of proposals or fixes, and selects it. */
  static void highlight(String start) {
    Bench.await(
        "the proposal " + start, () -> proposals().stream().anyMatch(row -> row.startsWith(start)));
    Bench.run(
        () -> {
          Table table = popped(Table.class).findFirst().orElseThrow();
          table.setSelection(
              Arrays.stream(table.getItems())
                  .filter(row -> row.getText().startsWith(start))
                  .findFirst()
                  .orElseThrow());
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  void choose(String start) {
    highlight(start);
    type("\n");
  }

  /** Rests the pointer on some text, and gives what the hover says. */
  String hover(String words) {
    // A pointer that jumps in from another widget only enters, and a hover needs it to move.
    for (int step = 0; step < 3; step++) {
      int rightward = step;
      Bench.run(
          () -> {
            Point place = widget.getLocationAtOffset(widget.getText().indexOf(words) + 1);
            widget
                .getDisplay()
                .setCursorLocation(
                    widget.toDisplay(place.x + rightward, place.y + widget.getLineHeight() / 2));
          });
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    Bench.await("the hover", () -> popped(Shell.class).findAny().isPresent());
    return Bench.get(Typist::poppedText);
  }

  static String poppedText() {
    return popped(StyledText.class).map(StyledText::getText).collect(Collectors.joining("\n"));
  }

  /** The values that the editor shows in its lines, each as "line: label". */
  List<String> inlineValues() throws CoreException {
    var viewer = (ISourceViewer) viewer();
    var shown = new TreeMap<Integer, String>();
    for (Iterator<Annotation> all = viewer.getAnnotationModel().getAnnotationIterator();
        all.hasNext(); ) {
      if (all.next() instanceof LineContentAnnotation value && !value.isMarkedDeleted()) {
        shown.put(value.getPosition().getOffset(), "stale");
      }
    }
    // An annotation keeps its label to itself, so that is asked of the provider.
    var provider =
        (ICodeMiningProvider)
            Arrays.stream(
                    Platform.getExtensionRegistry()
                        .getConfigurationElementsFor(
                            "org.eclipse.ui.workbench.texteditor.codeMiningProviders"))
                .filter(
                    element -> "org.overlace.ui.editor.values".equals(element.getAttribute("id")))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension("class");
    for (ICodeMining mining : provider.provideCodeMinings(viewer, null).join()) {
      shown.replace(mining.getPosition().getOffset(), mining.getLabel().strip());
    }
    return shown.entrySet().stream()
        .map(value -> (widget.getLineAtOffset(value.getKey()) + 1) + ": " + value.getValue())
        .toList();
  }
}
