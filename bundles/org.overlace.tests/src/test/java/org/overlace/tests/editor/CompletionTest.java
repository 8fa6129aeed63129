package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.MaterialKind;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Proposal;
import org.overlace.tests.Model;

class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
          |                                           ; param material part couple fix solve ; steel
          rep|                                        ; report                 ; param
          material m : |                              ; elastic thermal        ; heat
          material m : elastic, th| { }               ; thermal                ; elastic
          part p : |                                  ; elasticity heat        ; elastic
          couple ring to plate by |                   ; mortar arlequin        ; static
          couple ring to plate by mortar.|            ; mortar                 ; arlequin
          couple ring to plate |                      ; by as where            ; to
          couple |                                    ; ring plate             ; steel pull
          couple ring to plate by arlequin { |        ; width                  ; young
          solve |                                     ; static                 ; mortar
          solve static { solver = | }                 ; direct auto            ; static
          material m : elastic { young = 1  |         ; poisson                ; young
          material m : elastic { |  young = 1 }       ; poisson                ; young
          material m : elastic, thermal {¶  |¶}       ; young conductivity     ; mesh
          part p : heat { |                           ; mesh material space    ; young
          part p : elasticity { plane = |             ; stress strain          ; pull
          part p : elasticity { material = | }        ; steel                  ; pull
          part p : elasticity { mesh = |              ; file box refine        ; sin pull
          part p : heat { mesh = box(min = (0, 0), |  ; max cells element      ; min
          part p : heat { mesh = box(element = q|) }  ; quad4 quad8            ; tri3
          part p : heat { mesh = refine(|             ; file box               ; sin
          part p : heat { mesh = file("a", |) }       ; group unit             ; path
          part p : heat { mesh = file("|") }          ; meshes/                ; tied-tube.ovl
          part p : heat { mesh = file("meshes/|       ; ring.msh tube.msh      ; meshes/
          part p : heat { mesh = file("meshes/tube.msh", group = "|") } ; liner jacket ; bore
          import "|"                                  ; tied-tube.ovl          ; inline.ovl
          fix ring.|                                  ; outer boundary         ; xmin
          fix plate.x| { ux = 0 }                     ; xmin xmax              ; ymin outer
          fix plate.|¶load plate.xmax { traction = (1, 0) } ; xmin             ; outer
          fix plate.xmin { |                          ; ux displacement        ; traction temperature
          load plate.xmax { replace = |               ; true false             ; ux
          load plate.xmax { traction = (p|, 0) }      ; pull pi                ; plate
          load plate.xmax { pressure = 5 |            ; [MPa] [psi] traction   ; [mm]
          load plate.xmax { pressure = 5 [|] }        ; MPa kPa mm             ; pull
          fix plate.xmin where |                      ; x y pull               ; ux
          assign |                                    ; steel                  ; plate
          assign steel to |                           ; plate ring             ; steel
          report r = |                                ; max at mises pull glue ; steel r
          report r = max(stress.|                     ; xx xy                  ; x
          report r = mean(ux, |                       ; plate ring             ; ux
          report r = mean(ux, ring.|)                 ; outer                  ; xx
          report r = reaction(plate.xmin).|           ; x y                    ; xmin
          report r = glue.|                           ; patch_test             ; outer
          report r = max(ux) in |                     ; first                  ; plate
          expect pull = 1 |                           ; within                 ; to
          param side = plate¶fix side.|               ; xmin                   ; outer
          param how = mortar¶couple ring to plate by |; how mortar             ; pull
          plane = stress => plane = ) stress¶}¶fix plate.|¶part o : heat { ; xmin ; outer
          """)
  void itOffersWhatBelongsAtTheCaret(String change, String wanted, String unwanted) {
    List<String> proposals = Editing.plate(change).proposals();
    assertTrue(proposals.containsAll(List.of(wanted.split(" "))), proposals::toString);
    assertTrue(Collections.disjoint(proposals, List.of(unwanted.split(" "))), proposals::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// fix plate.|", "/* par| */", "param a = 0.|", "param a|", "/* open |"})
  void itOffersNothingInCommentsNumbersAndNewNames(String line) {
    assertEquals(List.of(), Editing.plate(line).proposals());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
          fix ring.ou|ch { ux = 0 }            ; outer    ; fix ring.outer { ux = 0 }
          fix ring."o|                         ; outer    ; fix ring."outer"
          material m : elastic { yo|u = 1 }    ; young    ; material m : elastic { young = 1 }
          report r = me|(ux)                   ; mean     ; report r = mean(ux)
          report r = me|                       ; mean     ; report r = mean(value, region)
          param a = 1 [N/m|^2]                 ; mm       ; param a = 1 [N/mm^2]
          param a = 1 [MP|                     ; MPa      ; param a = 1 [MPa]
          param m = file("meshes/r|x")         ; ring.msh ; param m = file("meshes/ring.msh")
          lo|d plate { }                       ; load     ; load plate { }
          mat|                                 ; material ; material name : anisotropic { stiffness = (values) [MPa] }
          """)
  void aProposalReplacesWhatIsTypedAndNoMore(String line, String word, String expected) {
    assertEquals(Editing.PLATE + expected, Editing.plate(line).accept(word));
  }

  @Test
  void theUnitsOfTheRightDimensionComeFirst() {
    assertEquals(
        "MPa", Editing.plate("load plate.xmax { traction = (1, 0) [|] }").proposals().get(0));
    assertEquals(
        "W/(m*K)", Editing.plate("material m : thermal { conductivity = 4 [|").proposals().get(0));
  }

  @Test
  void everyTemplateOfAStatementParsesOnceItsFieldsAreFilled() {
    Editing editing = Editing.plate("|");
    for (Proposal proposal : editing.model().proposals(editing.caret())) {
      assertTrue(
          editing.withText(proposal.snippet().text()).model().isWellFormed(), proposal::toString);
    }
  }

  @Test
  void aThirdPartysKindAndKeysAreOfferedExplainedAndAdded() {
    var fibre =
        new MaterialKind() {
          @Override
          public String physics() {
            return "heat";
          }

          @Override
          public List<Key<?>> keys() {
            return List.of(
                Key.real("pitch", Dimension.LENGTH, "Between the <b>fibres</b>.").above(0),
                Key.word("weave", List.of("plain", "twill"), "The pattern.").byDefault("plain"));
          }

          @Override
          public Constitutive create(Settings settings) {
            throw new AssertionError("No model here is complete.");
          }
        };
    Contributions acme =
        Model.CONTRIBUTIONS.plus(
            MaterialKind.class, new Contributions.Entry<>("fibre", "com.acme", "Woven.", fibre));
    assertEquals(List.of("fibre"), Editing.of("material m : acme.|").with(acme).proposals());
    assertEquals(
        List.of("pitch", "weave"),
        Editing.of("material m : acme.fibre { |").with(acme).proposals());
    assertEquals(
        List.of("plain", "twill"),
        Editing.of("material m : fibre { weave = |").with(acme).proposals());
    assertTrue(
        Editing.of("material m : fibre { pit|ch")
            .with(acme)
            .hover()
            .contains("Between the <b>fibres</b>."));
    assertEquals(
        " pitch = value [m]",
        Editing.of("material m : fibre { }").with(acme).fixes().get(0).snippet().text());
  }

  @ParameterizedTest
  @MethodSource("org.overlace.tests.editor.Editing#examples")
  void everyServiceAnswersWithinTheTextHoweverItIsBroken(Editing example) {
    List<String> pieces =
        List.of(
            "", "(", ")", "{", "}", "\"", "[", ".", ",", "=", " in ", "\n", "/*", " if(", " by ",
            ":");
    var random = new Random(4);
    for (int round = 0; round < 150; round++) {
      int at = random.nextInt(example.text().length());
      int end =
          round % 3 == 0
              ? example.text().length()
              : Math.min(example.text().length(), at + random.nextInt(6));
      String piece = pieces.get(random.nextInt(pieces.size()));
      String text = example.text().substring(0, at) + piece + example.text().substring(end);
      // It reads no mesh, as a broken number could ask for a huge one.
      ModelText model = example.services().withoutWaiting(example.file(), text);
      int caret = at + piece.length();
      for (Proposal proposal : model.proposals(caret)) {
        assertTrue(
            proposal.replaced().touches(caret) && proposal.replaced().end() <= text.length(), text);
      }
      assertTrue(model.explain(caret).isEmpty() || model.wordAt(caret).isPresent(), text);
      assertTrue(
          model.occurrences(caret).stream().allMatch(span -> span.end() <= text.length()), text);
      assertTrue(
          model.outline().stream().allMatch(item -> item.span().touches(item.focus().end())), text);
    }
  }
}
