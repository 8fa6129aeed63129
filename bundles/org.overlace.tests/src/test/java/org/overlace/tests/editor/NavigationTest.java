package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.Fold;
import org.overlace.language.ide.Link;
import org.overlace.language.ide.OutlineItem;
import org.overlace.language.ide.Renaming;
import org.overlace.language.ide.Span;

class NavigationTest {
  private static final String LIBRARY =
      "param e = 200\nmaterial alloy : elastic { young = e  poisson = 0.3 }\nreport unseen = e\n";

  private static String renamed(Editing editing, String name) {
    Renaming renaming = editing.model().rename(editing.caret(), name, List.of());
    return renaming
        .refusal()
        .orElseGet(() -> Edit.apply(editing.text(), renaming.edits().get(editing.file())));
  }

  /** A tilde marks each word that is to become "other". */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "param ~young| = 1  material m : elastic { young = ~young  poisson = 0 } // young",
        "param ~stress| = 1  part p : elasticity { plane = stress  thickness = ~stress }",
        "param ~how| = mortar  couple a to b by ~how",
        "part ~a| : heat { }  report a = max(temperature, ~a)  expect a < mean(a, ~a.a)",
        "part a : heat { }  report ~a| = max(temperature, a)  expect max(1, ~a) < 2",
        "part ~a : heat { }  param top = ~a.ymax where x > 0  fix ~a| where y > 0 { a = 1 }",
        "material ~m| : thermal { }  part m : heat { material = ~m }  assign ~m to m",
        "material ~m| : thermal { }  param chosen = ~m  part p : heat { material = \"~m\" }",
        "part a : heat { }  couple a to b as ~a|  report r = ~a.patch_test + mean(x, a.top)",
        "solve static as ~warm|  report warm = max(x) in ~warm",
        "part p : elasticity { }  report ~mises| = max(mises)  expect ~mises < 1",
        "param ~max| = 1  param b = box(max = (~max, max(~max, 2)))",
        "param ~load| = 1  load p { pressure = ~load }  fix p.load { }",
        "param ~v| = (1, 2)  param w = ~v.x  case up { load p { force = ~v } }",
        "param ~größe| = 1\r\nparam b = ~größe +\r\nfix p { ux = ~größe"
      })
  void aRenameChangesEveryUseAndNoNamesake(String marked) {
    String expected = marked.replace("|", "").replaceAll("~\\p{L}+", "other");
    assertEquals(expected, renamed(Editing.of(marked.replace("~", "")), "other"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          param a| = 1  report b = 2         ; b   ; The name 'b' is taken, by line 1
          param a| = 1  param c = x + a      ; x   ; 'x' in line 1 of inline.ovl would mean something else
          param a| = 1                       ; 2b  ; is not a name
          param a| = 1                       ; a b ; is not a name
          param a| = 1                       ; to  ; is a word of the language
          part m| : heat { }  material m : thermal { }  param c = m ; n ; may mean the part or the material
          param a = si|n(1)                  ; b   ; Only a name that the model defines
          """)
  void aRenameThatWouldChangeTheMeaningIsRefused(String marked, String name, String reason) {
    String answer = renamed(Editing.of(marked), name);
    assertTrue(answer.contains(reason), answer);
  }

  @Test
  void aNameLeadsIntoItsImportAndIsRenamedInEveryModelThatSharesIt(@TempDir Path folder)
      throws IOException {
    Path library = Files.writeString(folder.resolve("lib.ovl"), LIBRARY);
    Path sharing = Files.writeString(folder.resolve("b.ovl"), "import \"./lib.ovl\"\nparam f = e");
    Path apart = Files.writeString(folder.resolve("c.ovl"), "param e = 1");
    Editing editing = Editing.of(folder.resolve("a.ovl"), "import \"lib.ovl\"\nparam g = 2 * |e");
    assertEquals(
        new Link(new Span(31, 32), library, new Span(6, 7)),
        editing.model().link(editing.caret()).orElseThrow());
    assertEquals(
        List.of(new Link(new Span(8, 15), library, new Span(0, 0))), editing.model().fileLinks());

    Map<Path, List<Edit>> edits =
        editing.model().rename(editing.caret(), "modulus", List.of(sharing, apart)).edits();
    assertEquals(Set.of(editing.file(), library, sharing), edits.keySet());
    assertEquals(
        LIBRARY.replace(" e ", " modulus ").replace(" e\n", " modulus\n"),
        Edit.apply(LIBRARY, edits.get(library)));
    assertTrue(
        editing
            .model()
            .rename(editing.caret(), "f", List.of(sharing))
            .refusal()
            .orElseThrow()
            .contains("line 2 of b.ovl"));
  }

  @ParameterizedTest
  @MethodSource("org.overlace.tests.editor.Editing#examples")
  void afterAnyRenameAnExampleIsStillRight(Editing example) {
    int renames = 0;
    for (OutlineItem item : example.model().outline()) {
      Renaming renaming = example.model().rename(item.focus().start(), "other", List.of());
      if (renaming.refusal().isEmpty()) {
        String text = Edit.apply(example.text(), renaming.edits().get(example.file()));
        assertEquals(example.problems(), example.withText(text).problems(), text);
        renames++;
      }
    }
    assertTrue(renames >= 3);
  }

  @Test
  void theOutlineHasEveryStatementOfABrokenText() {
    List<OutlineItem> outline =
        Editing.plate("fix plate. { ux = 0 }¶report r = max(").model().outline();
    assertEquals(
        List.of(
            "units [mm], [N]",
            "pull = 0.1 [GPa]",
            "steel : elastic",
            "plate : elasticity",
            "ring : elasticity",
            "glue : ring.outer to plate by arlequin",
            "first : static",
            "fix plate.",
            "r = max("),
        outline.stream().map(item -> (item.name() + " " + item.detail()).strip()).toList());
    assertEquals(
        List.of("mesh", "material", "plane"),
        outline.get(3).children().stream().map(OutlineItem::name).toList());
  }

  @Test
  void blocksListsAndCommentsOfSeveralLinesFold() {
    String text =
        "// a\n// b\n\n// c\npart p : heat { // {\n  mesh = box(\n1)\n}\nfix p { }\n/* d\n*/";
    assertEquals(
        List.of("// a\n// b", "{ // {\n  mesh = box(\n1)\n}", "(\n1)", "/* d\n*/"),
        Fold.of(text).stream()
            .map(fold -> text.substring(fold.span().start(), fold.span().end()))
            .toList());
  }
}
