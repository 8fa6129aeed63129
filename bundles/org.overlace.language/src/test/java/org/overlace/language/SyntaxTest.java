package org.overlace.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.Message;
import org.overlace.core.result.Outcome;
import org.overlace.language.internal.syntax.OvlStandaloneSetup;
import org.overlace.language.internal.syntax.Parsed;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      param e = 210 GPa                               | GPa      | 210 [GPa]
      material m : elastic { young = 2 GPa  poisson = 0 } | GPa  | 2 [GPa]
      material m : elastic { young = 1  poisson = 0,3 }   | ,    | decimal point, 0.3
      material m : elastic { young = 1                | {        | never closed
      material m elastic { young = 1 }                | elastic  | The form is: material NAME : KIND
      param a = (1 + 2                                | (        | never closed
      param a = 1 +                                   | +        | missing after '+'
      param a 1                                       | 1        | Is '=' missing?
      param a = 2 ** 3                                | *        | written with ^
      param a = 1;                                    | ;        | semicolon
      param a = −1                                    | −        | plain minus
      param a = 1 # note                              | #        | starts with //
      param a = "open                                 | "open    | not closed
      param a = 1 [mm                                 | [mm      | not closed
      fix plate.5 { ux = 0 }                          | .5       | plate."5"
      fix plate where x = 0 { ux = 0 }                | =        | ==
      lod plate.xmax { traction = (1, 0) }            | lod      | Did you mean 'load'?
      """)
  void aSlipIsExplainedAndHidesNothingAfterIt(String line, String marked, String words) {
    String text = Models.PLATE + line + "\nfix plate.nowhere { ux = 0 }\n";
    List<Message> messages = Models.check(text);
    assertEquals(2, messages.size(), messages::toString);
    assertEquals(marked, Models.marked(text, Models.only(messages.subList(0, 1), words)));
    assertEquals(7, messages.get(1).location().line());
  }

  @Test
  void whatCannotBeSolvedYetStillParses() {
    String text =
        """
        part pipe : heat, elasticity { in = 1  to = 2, and = 3  nested { deeper = kind { as = 4 } } }
        solve static as hot { physics = elasticity  temperature = warm.temperature }
        case up { load pipe.load { force = (0, 1) }  fix pipe.in { normal = 0 } }
        case limit = 1.35 * dead + 1.5 * up
        frame tube : cylindrical { origin = (0, 0, 0)  axis = (0, 0, 1) }
        part plant = deck("job.inp", loads = false)
        enrich pipe with acme.crack as c { path = ((0, 0), (1, 1),)  one = (1,) }
        couple all by mortar
        sweep n in (8, 16, 32) as h
        report wall = linearize(stress, line(A, B)).bending.xx in hot.limit
        expect max(mises) in hot < 3
        """;
    Parsed parsed = Parsed.of(text);
    assertEquals(List.of(), parsed.errors());
    assertEquals(11, parsed.model().getStatements().size());
  }

  @Test
  void deepOrHugeTextIsRefusedWithoutOverflowingTheStack() {
    Models.only(Models.check("param a = " + "(".repeat(50_000) + "1"), "nested more than");
    Models.only(Models.check("param a = " + "-".repeat(50_000) + "1"), "chains more than");
    Models.only(Models.check("param a = 1" + "^1".repeat(50_000)), "chains more than");
    Models.only(Models.check("case a { ".repeat(50_000)), "nested more than");
    Models.only(Models.check(" ".repeat(1_000_001)), "longer than");
  }

  @Test
  void anyDamageToAModelGivesPlacedMessagesAndNoDefect() {
    String whole =
        Models.PLATE
            + """
            param pull = if(x < 1 and not y > 2, 2 [MPa], 3 %  * 1 [GPa])
            couple ring.boundary to plate by glued as glue { width = 1 }
            load plate."xmax" where y <= 2 { traction = (pull, -2^2) }
            report peak = max(stress.xx, ring) + at(norm(displacement), (1, 1)) * glue.grip in static
            expect peak = 1 within 2 %
            """;
    List<Token> tokens = Language.tokens(whole);
    var random = new Random(7);
    for (int trial = 0; trial < 600; trial++) {
      Token victim = tokens.get(random.nextInt(tokens.size()));
      Token donor = tokens.get(random.nextInt(tokens.size()));
      String inserted =
          trial % 3 == 0
              ? ""
              : " " + whole.substring(donor.offset(), donor.offset() + donor.length()) + " ";
      String rest = trial % 10 == 0 ? "" : whole.substring(victim.offset() + victim.length());
      String text = whole.substring(0, victim.offset()) + inserted + rest;
      Outcome outcome = Models.solve(Models.request(text));
      Supplier<String> story = () -> text + outcome.messages();
      assertTrue(outcome.status() != Outcome.Status.FAILED, story);
      boolean explained =
          outcome.messages().stream()
              .anyMatch(message -> message.severity() == Message.Severity.ERROR);
      assertEquals(outcome.status() == Outcome.Status.INVALID, explained, story);
      assertTrue(
          outcome.messages().stream().allMatch(message -> message.location().line() > 0), story);
    }
  }

  @Test
  void tokensTellKeywordsFromKeysAndNames() {
    String text = "part p : heat { material = load } // note\nload p.in where x > 1 [m] \"a\" \"b";
    String kinds =
        Language.tokens(text).stream()
            .filter(token -> token.kind() != Token.Kind.PUNCTUATION)
            .map(
                token ->
                    text.substring(token.offset(), token.offset() + token.length())
                        + "="
                        + token.kind())
            .collect(Collectors.joining(" "));
    assertEquals(
        "part=KEYWORD p=NAME heat=NAME material=KEY load=NAME // note=COMMENT load=KEYWORD p=NAME"
            + " in=NAME where=KEYWORD x=NAME 1=NUMBER [m]=UNIT \"a\"=STRING \"b=INVALID",
        kinds);
  }

  @Test
  void theEditorsInjectorParsesLikeTheCommandLine() {
    var injector = new OvlStandaloneSetup().createInjectorAndDoEMFRegistration();
    var result = injector.getInstance(IParser.class).parse(new StringReader(Models.PLATE));
    assertTrue(EcoreUtil.equals(Parsed.of(Models.PLATE).model(), result.getRootASTElement()));
  }
}
