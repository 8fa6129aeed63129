package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.overlace.core.Message;
import org.overlace.core.spi.Contributions;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.EditorServices;
import org.overlace.language.ide.Explanation;
import org.overlace.language.ide.Fix;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Proposal;
import org.overlace.language.ide.Snippet;
import org.overlace.language.ide.Span;
import org.overlace.tests.Model;

/** A model in an editor, beside the examples. A bar in its text marks the caret. */
record Editing(Path file, String text, int caret, Contributions contributions) {
  static final Path EXAMPLES = Model.ROOT.resolve("examples");

  static final String PLATE =
      """
      units [mm], [N]
      // The far load.
      param pull = 0.1 [GPa]
      material steel : elastic { young = 210 [GPa]  poisson = 0.3 }
      part plate : elasticity {
        mesh = box(min = (-100, -100), max = (100, 100), cells = (21, 21), element = quad8)
        material = steel  plane = stress
      }
      part ring : elasticity { mesh = file("meshes/ring.msh")  material = steel  plane = stress }
      couple ring.outer to plate by arlequin as glue
      solve static as first
      """;

  static Editing of(String marked) {
    return of(EXAMPLES.resolve("inline.ovl"), marked);
  }

  static Editing of(Path file, String marked) {
    return new Editing(file, marked.replace("|", ""), marked.indexOf('|'), Model.CONTRIBUTIONS);
  }

  /** The plate with a further line or, given "old => new", with a change. */
  static Editing plate(String change) {
    String[] sides = change.replace("¶", "\n").split(" => ", -1);
    assertTrue(sides.length == 1 || PLATE.contains(sides[0]), change);
    return of(
        sides.length == 1
            ? PLATE + sides[0]
            : PLATE.replaceFirst(Pattern.quote(sides[0]), sides[1]));
  }

  Editing with(Contributions others) {
    return new Editing(file, text, caret, others);
  }

  Editing withText(String other) {
    return new Editing(file, other, 0, contributions);
  }

  EditorServices services() {
    return new EditorServices(contributions, path -> Optional.empty());
  }

  ModelText model() {
    return services().of(file, text);
  }

  List<String> proposals() {
    return model().proposals(caret).stream().map(Proposal::word).toList();
  }

  /** The text after the first proposal of this word. */
  String accept(String word) {
    Proposal proposal =
        model().proposals(caret).stream()
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow(() -> new AssertionError(word + " is not among " + proposals()));
    return insert(proposal.replaced(), proposal.snippet());
  }

  String insert(Span span, Snippet snippet) {
    return Edit.apply(text, List.of(new Edit(span, snippet.text())));
  }

  String hover() {
    return model().explain(caret).map(Explanation::plainText).orElse("");
  }

  List<String> problems() {
    return model().check().messages().stream().map(Message::text).toList();
  }

  List<Fix> fixes() {
    return model().check().messages().stream()
        .flatMap(message -> model().fixes(Span.of(message.location()), message.text()).stream())
        .toList();
  }

  static List<Editing> examples() throws IOException {
    var examples = new ArrayList<Editing>();
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".ovl")).sorted().toList()) {
        examples.add(new Editing(file, Files.readString(file), 0, Model.CONTRIBUTIONS));
      }
    }
    return examples;
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
