package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

/** Typing, the commands of the Source menu, the outline and links. */
class SourceTest extends WorkbenchCase {
  @Test
  void bracketsCloseAndLinesIndentAsTheyAreTyped() throws CoreException {
    var typist = Typist.open("typed.ovl", "");
    typist.type(
        "// a (b\npart p : heat {\nmesh = box(min = (0, 0),\nmax = (1, 1) [m])\nk = (\b\"a(\"");
    assertEquals(
        "// a (b\npart p : heat {\n  mesh = box(min = (0, 0),\n             max = (1, 1) [m])\n  k = \"a(\"\n}",
        typist.text());
  }

  @Test
  void bracketsMatchAcrossCommentsAndStrings() throws CoreException {
    var typist = Typist.open("pairs.ovl", "param m = file(|\")\" /* ) */ ) // end");
    Typist.shortcut("CTRL+SHIFT+P");
    assertEquals(typist.text().lastIndexOf(')'), Bench.get(typist.widget()::getCaretOffset));
  }

  @Test
  void formatIsOneStepOfUndo() throws CoreException {
    String untidy = Samples.BAR.replace(" = ", "=").replace("\n  ", "\n\t\t");
    var typist = Typist.open("untidy.ovl", untidy);
    Typist.shortcut("CTRL+SHIFT+F");
    assertEquals(Samples.BAR, typist.text());
    Typist.shortcut("CTRL+Z");
    assertEquals(untidy, typist.text());
  }

  @Test
  void commentsToggleOnTheSelectedLines() throws CoreException {
    String text = "fix a {\r\n  ux = 0\r\n\r\n    uy = 0\r\n}";
    var typist = Typist.open("toggled.ovl", text);
    typist.select(text.indexOf("x = 0"), text.indexOf('}') - text.indexOf("x = 0"));
    Typist.shortcut("CTRL+/");
    assertEquals("fix a {\r\n  // ux = 0\r\n\r\n  //   uy = 0\r\n}", typist.text());
    Typist.shortcut("CTRL+7");
    assertEquals(text, typist.text());
  }

  @Test
  void aNameIsRenamedInPlaceUnlessTheNewOneIsTaken() throws CoreException {
    String text = Samples.PATCHED_BAR + "// bar\n";
    var typist = Typist.open("renamed.ovl", text);
    typist.goInto("bar.xmin");
    Typist.shortcut("ALT+SHIFT+R");
    typist.type("patch\n");
    assertEquals(text, typist.text());
    typist.goInto("bar.xmin");
    Typist.shortcut("ALT+SHIFT+R");
    typist.type("x\033");
    assertEquals(text, typist.text());
    typist.goInto("bar.xmin");
    Typist.shortcut("ALT+SHIFT+R");
    typist.type("beam\n");
    assertEquals(Samples.PATCHED_BAR.replace("bar", "beam") + "// bar\n", typist.text());
  }

  @Test
  void aSharedNameIsRenamedInAllItsFiles() throws CoreException {
    IFile library = Bench.create("shared-lib.ovl", "param e = 1\n");
    IFile other = Bench.create("shared-other.ovl", "import \"shared-lib.ovl\"\nparam f = e\n");
    var typist = Typist.open("shared.ovl", "import \"shared-lib.ovl\"\nparam g = |e\n");
    Typist.startShortcut("ALT+SHIFT+R");
    Bench.await("the dialog", () -> Typist.popped(Text.class).findAny().isPresent());
    Bench.run(() -> Typist.popped(Text.class).findFirst().orElseThrow().setText("modulus"));
    press("Preview >");
    Bench.await("the preview", () -> Typist.poppedText().contains("modulus"));
    Bench.saveScreenshot(Path.of("rename.png"));
    press("OK");
    assertEquals("param modulus = 1\n", library.readString());
    assertTrue(other.readString().endsWith("f = modulus\n"));
    assertTrue(typist.text().endsWith("g = modulus\n"));
  }

  private static void press(String label) {
    Callable<Optional<Button>> button =
        () ->
            Typist.popped(Button.class)
                .filter(each -> each.isEnabled() && each.getText().replace("&", "").equals(label))
                .findFirst();
    Bench.await(label, () -> button.call().isPresent());
    Bench.run(() -> button.call().orElseThrow().notifyListeners(SWT.Selection, new Event()));
  }

  @Test
  void f3LeadsToADefinitionInAnImportAndToAMesh() throws CoreException {
    Bench.create("linked-lib.ovl", "// é\r\nparam far = 1\r\n");
    var typist =
        Typist.open(
            "linked.ovl",
            "import \"linked-lib.ovl\"\nparam a = f|ar\nparam m = file(\"meshes/ring.msh\")");
    Typist.shortcut("F3");
    assertEquals("linked-lib.ovl", Bench.get(Bench::activeEditorName));
    assertEquals("far", Bench.get(() -> typist.viewer().getTextWidget().getSelectionText()));
    Typist.open(typist.file()).goInto("ring.msh");
    Typist.shortcut("F3");
    assertEquals("ring.msh", Bench.get(Bench::activeEditorName));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() throws CoreException {
    var typist = Typist.open("outlined.ovl", Samples.BAR);
    IViewPart view = Bench.get(() -> Bench.page().showView(IPageLayout.ID_OUTLINE));
    Callable<Optional<TreeItem>> row =
        () ->
            Bench.visible(Bench.shell(), Tree.class)
                .flatMap(tree -> Bench.rows(tree.getItems()))
                .filter(item -> item.getText().equals("longer = mean(ux, bar.xmax)"))
                .findFirst();
    Bench.replace(typist.widget(), "stretch", "longer");
    Bench.await("the row", () -> row.call().isPresent());
    Bench.run(
        () ->
            view.getSite()
                .getSelectionProvider()
                .setSelection(new StructuredSelection(row.call().orElseThrow().getData())));
    assertEquals("longer", typist.selection());
  }

  @Test
  void theQuickOutlineNarrowsAndLeadsToAStatement() throws CoreException {
    var typist = Typist.open("quick.ovl", Samples.BAR);
    Typist.shortcut("CTRL+O");
    Bench.run(
        () -> {
          Text letters = Typist.popped(Text.class).findFirst().orElseThrow();
          letters.setText("ste");
          assertEquals(1, Typist.popped(Tree.class).findFirst().orElseThrow().getItemCount());
          letters.notifyListeners(SWT.DefaultSelection, new Event());
        });
    assertEquals("steel", typist.selection());
  }

  @Test
  void aFoldedBlockStaysFoldedWhileOtherLinesChange() throws CoreException {
    var typist = Typist.open("folded.ovl", Samples.BAR);
    var viewer = (ProjectionViewer) typist.viewer();
    Callable<Integer> folds =
        () ->
            viewer.getProjectionAnnotationModel() == null
                ? 0
                : count(viewer.getProjectionAnnotationModel().getAnnotationIterator());
    Bench.await("the fold", () -> folds.call() == 1);
    Bench.run(() -> viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));
    Bench.replace(typist.widget(), "units", "// a\n// b\nunits");
    Bench.await("the second fold", () -> folds.call() == 2);
    assertFalse(Bench.get(typist.widget()::getText).contains("mesh ="));
  }

  private static int count(Iterator<?> iterator) {
    int count = 0;
    for (; iterator.hasNext(); iterator.next()) {
      count++;
    }
    return count;
  }
}
