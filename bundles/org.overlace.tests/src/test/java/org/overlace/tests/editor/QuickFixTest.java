package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.language.ide.Fix;

class QuickFixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
          young => yuong
          arlequin => arlekin
          ring.outer => ring.outr
          couple ring => couple rign
          elastic { => elastik {
          plane = stress => plane = stres
          material = steel => material = stel
          mesh = box => mesh = bax
          mesh = box => mseh = box
          210 [GPa] => 210 [Gpa]
          ring.msh => rnig.msh
          quad8 => qaud8
          material steel => materail steel
          solve static => solve statik
          """)
  void theFirstFixOfAMisspeltWordRestoresTheModel(String change) {
    Editing editing = Editing.plate(change);
    Fix fix = editing.fixes().get(0);
    assertEquals(Editing.PLATE, editing.insert(fix.replaced(), fix.snippet()), fix.label());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          material m : elastic { young = 1 }       ; Add 'poisson'          ; material m : elastic { young = 1  poisson = value }
          material m : elastic {}                  ; Add all 2 missing keys ; material m : elastic { young = value [MPa]  poisson = value }
          material m : elastic {¶	young = 1 // E¶} ; Add 'poisson'          ; material m : elastic {¶	young = 1 // E¶	poisson = value¶}
          part p : elasticity { mesh = file("meshes/ring.msh") } ; Add 'material' ; part p : elasticity { mesh = file("meshes/ring.msh")  material = steel }
          part p : heat { mesh = box((0,), (1,), element = line2) } ; Add 'cells' ; part p : heat { mesh = box((0,), (1,), element = line2, cells = (values)) }
          """)
  void aMissingKeyIsAddedInTheLayoutOfItsBlock(String line, String label, String expected) {
    Editing editing = Editing.plate(line);
    Fix fix =
        editing.fixes().stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow();
    assertEquals(Editing.plate(expected).text(), editing.insert(fix.replaced(), fix.snippet()));
  }

  @Test
  void aMissingStudyIsAdded() {
    Editing editing = Editing.of(Editing.PLATE.replace("\nsolve static as first\n", ""));
    Fix fix = editing.fixes().get(0);
    assertEquals(
        List.of(), editing.withText(editing.insert(fix.replaced(), fix.snippet())).problems());
  }
}
