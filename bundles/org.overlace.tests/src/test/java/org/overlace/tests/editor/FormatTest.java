package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.language.Language;
import org.overlace.language.Token;
import org.overlace.language.ide.Edit;

class FormatTest {
  private static String format(String text) {
    return Edit.apply(text, Editing.of(text).model().format("  "));
  }

  private static List<String> tokens(String text) {
    return Language.tokens(text).stream()
        .map(token -> text.substring(token.offset(), token.offset() + token.length()).strip())
        .toList();
  }

  @Test
  void itSetsSpacesAndIndentsAndKeepsLinesAndComments() {
    String untidy =
        """


          units[mm],[N] param a=- 2^ - x*( 1+b . x )/ sin (3)%   // why\s\s


        part p:heat,elasticity{mesh=box(min=(0,0),
        max=(1,),) /* k */material=m

              // alone
        space=dg{degree=2}}
        expect(a)<-1 within
        2[mm] fix p."A b" where not x>=1 and y==0{ } load p.to{in=1 to=2,by=3}""";
    String tidy =
        """
        units [mm], [N]
        param a = -2^-x * (1 + b.x) / sin(3) %   // why

        part p : heat, elasticity {
          mesh = box(min = (0, 0),
                     max = (1,),) /* k */ material = m

          // alone
          space = dg { degree = 2 }
        }
        expect (a) < -1 within
          2 [mm]
        fix p."A b" where not x >= 1 and y == 0 {}
        load p.to { in = 1  to = 2, by = 3 }
        """;
    assertEquals(tidy, format(untidy));
    assertEquals(
        "\uFEFF" + tidy.replace("\n", "\r\n"), format("\uFEFF" + untidy.replace("\n", "\r\n")));
  }

  @Test
  void aTextWithASyntaxErrorIsLeftAlone() {
    assertEquals("param  a = (1", format("param  a = (1"));
  }

  @ParameterizedTest
  @MethodSource("org.overlace.tests.editor.Editing#examples")
  void theExamplesAreFormatted(Editing example) {
    assertEquals(example.text(), format(example.text()));
  }

  @ParameterizedTest
  @MethodSource("org.overlace.tests.editor.Editing#examples")
  void withAnyWhiteSpaceAndCommentsItKeepsTheMeaningAndIsDoneInOnePass(Editing example) {
    List<String> gaps =
        List.of(
            " ",
            " ",
            " ",
            "   ",
            "\t",
            "\n",
            "\r\n",
            "\n\n\n  ",
            " /* ü */",
            " // { \"\n",
            "\n/* a\n b */ ");
    var random = new Random(7);
    List<String> problems = example.problems();
    for (int round = 0; round < 25; round++) {
      var shaken = new StringBuilder();
      int rarity = 1 + random.nextInt(10);
      for (Token token : Language.tokens(example.text())) {
        shaken.append(example.text(), token.offset(), token.offset() + token.length());
        String gap = random.nextInt(rarity) == 0 ? gaps.get(random.nextInt(gaps.size())) : " ";
        shaken.append(token.kind() == Token.Kind.COMMENT ? "\n" : gap);
      }
      String formatted = format(shaken.toString());
      assertNotEquals(shaken.toString(), formatted);
      assertEquals(tokens(shaken.toString()), tokens(formatted));
      assertEquals(formatted, format(formatted));
      assertEquals(problems, example.withText(formatted).problems());
    }
  }
}
