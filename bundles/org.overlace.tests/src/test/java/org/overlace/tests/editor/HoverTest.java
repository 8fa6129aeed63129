package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.language.ide.Check;
import org.overlace.language.ide.Proposal;

class HoverTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          young => yo|ung                     # Young's modulus. & a stress; a bare number is in MPa & Default: none: it is required & above 0
          part p : elasticity { thick|ness = 2 # a length & Default: 1
          param b = 2 * pu|ll                 # param pull = 0.1 [GPa] & The far load. & Value: 100 MPa
          param b| = (1, 2) [cm]              # Value: (10 mm, 20 mm)
          param b| = 20 [degC]                # Value: 293.15 K
          param b| = x + 1                    # Value: varies
          fix pla|te.xmin { ux = 0 }          # Cells: 441 quad8 & Nodes: 1,408 & (-100, -100) to (100, 100) mm & xmin, xmax
          ring.msh => ri|ng.msh               # Bounding box & outer
          box => bo|x                         # Meshes a line & 441 quad8
          fix plate.XM|IN { ux = 0 }          # group xmin & 21 facets
          fix plate.bound|ary { ux = 0 }      # Every facet
          arlequin => arle|quin               # Keys: & org.overlace.coupling.arlequin
          report r = me|an(ux)                # mean(value, region)
          report r = max(mi|ses)              # Unit: MPa
          report r = glue.patch|_test         # patch_test
          param a = 1 [G|Pa]                  # a stress & 1000 MPa
          assign st|eel to plate              # material steel : elastic & young: 210 [GPa]
          cou|ple all                         # couple REGION to REGION
          """)
  void itExplainsWhatIsUnderThePointer(String change, String expected) {
    String hover = Editing.plate(change).hover();
    for (String words : expected.split(" & ", -1)) {
      assertTrue(hover.contains(words), hover);
    }
  }

  @Test
  void aMeshIsKnownOnceItIsReadAndUntilItsFileOrAnIncludedOneChanges(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("deck.inp"),
        "*NODE\n1,0,0\n2,1,0\n3,0,1\n*ELEMENT,TYPE=CPS3\n1,1,2,3\n*INCLUDE,INPUT=sets.inp\n");
    Path sets = Files.writeString(folder.resolve("sets.inp"), "*NSET,NSET=TIP\n2\n");
    Editing editing =
        Editing.of(
            folder.resolve("a.ovl"),
            "part p : heat { mesh = translate(file(\"deck.inp\"), (1, 0)) }\nfix p.|");
    Supplier<List<String>> atOnce =
        () ->
            editing
                .services()
                .withoutWaiting(editing.file(), editing.text())
                .proposals(editing.caret())
                .stream()
                .map(Proposal::word)
                .toList();
    assertEquals(List.of("boundary"), atOnce.get());
    Check check = editing.model().check();
    assertEquals(List.of("TIP", "boundary"), atOnce.get());
    assertFalse(check.isOutdated());

    Files.writeString(sets, "*NSET,NSET=\"Far end\"\n3\n");
    assertTrue(check.isOutdated());
    assertEquals(List.of("boundary"), atOnce.get());
    assertEquals(List.of("\"Far end\"", "boundary"), editing.proposals());
  }
}
