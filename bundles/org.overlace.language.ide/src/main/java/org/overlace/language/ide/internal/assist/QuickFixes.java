package org.overlace.language.ide.internal.assist;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.overlace.core.keys.Key;
import org.overlace.language.Token;
import org.overlace.language.ide.Fix;
import org.overlace.language.ide.Lines;
import org.overlace.language.ide.Snippet;
import org.overlace.language.ide.Span;
import org.overlace.language.ide.internal.meaning.Analysis;
import org.overlace.language.ide.internal.meaning.Kinds;
import org.overlace.language.ide.internal.text.Slot;
import org.overlace.language.internal.check.MeshKeys;

/** Mends misspelt words, missing keys and a missing study. */
public final class QuickFixes {
  private final Analysis analysis;
  private final Templates templates;
  private final Lines lines;

  public QuickFixes(Analysis analysis) {
    this.analysis = analysis;
    this.templates = new Templates(analysis);
    this.lines = analysis.file().lines();
  }

  public List<Fix> of(Span span, String message) {
    Hints hints = Hints.of(message);
    List<Slot> marked =
        analysis
            .file()
            .slots()
            .filter(slot -> span.start() <= slot.span().start() && slot.span().end() <= span.end())
            .toList();
    if (marked.isEmpty()) {
      return List.of();
    }
    var fixes = new ArrayList<Fix>();
    for (String word : hints.suggested()) {
      respell(marked, hints, word).ifPresent(fixes::add);
    }
    hints.missingKey().ifPresent(key -> fixes.addAll(addKeys(marked.get(0), key)));
    hints.missingLine().ifPresent(line -> fixes.add(append(line)));
    return fixes;
  }

  private Optional<Fix> respell(List<Slot> marked, Hints hints, String word) {
    for (String wrong : Lists.reverse(hints.quoted())) {
      for (Slot slot : marked) {
        Optional<Span> place = place(slot, wrong);
        if (place.isPresent()) {
          return Optional.of(change(slot, place.get(), word));
        }
      }
    }
    Slot only = marked.get(0);
    boolean unquoted = marked.size() == 1 && hints.quoted().isEmpty();
    return unquoted ? Optional.of(change(only, only.nameSpan(), word)) : Optional.empty();
  }

  /** Where a token holds a word: as a whole, as the last name of a path, or among units. */
  private Optional<Span> place(Slot slot, String word) {
    Span span = slot.nameSpan();
    if (slot.is(Token.Kind.UNIT)) {
      Matcher symbol =
          Pattern.compile("(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})").matcher(slot.name());
      return symbol
          .results()
          .findFirst()
          .map(match -> new Span(span.start() + match.start(), span.start() + match.end()));
    }
    if (slot.isWord() && word.contains(".") && slot.path().equals(word)) {
      return Optional.of(new Span(span.start(), span.start() + word.length()));
    }
    if (!slot.name().equals(word)) {
      return Optional.empty();
    }
    boolean path =
        slot.is(Token.Kind.STRING)
            && !slot.previous().is(".")
            && !analysis.site(slot).isOf(MeshKeys.GROUP);
    int folders = path ? word.replace('\\', '/').lastIndexOf('/') + 1 : 0;
    return Optional.of(new Span(span.start() + folders, span.end()));
  }

  private static Fix change(Slot slot, Span place, String word) {
    boolean bareMember = slot.isWord() && slot.previous().is(".");
    return new Fix(
        "Change to '" + word + "'", place, Snippet.of(bareMember ? Templates.member(word) : word));
  }

  /** Adds one key, or all that are missing, to what a message is marked at. */
  private List<Fix> addKeys(Slot owner, String name) {
    Slot last = owner;
    while (last.next().is(".")) {
      last = last.next().next();
    }
    boolean statement = owner.opener().isEmpty() && !last.next().opensCall();
    Optional<Slot> open =
        statement
            ? owner.clause().block()
            : Optional.of(last.next()).filter(next -> next.is("(") || next.is("{"));
    List<Key<?>> keys =
        open.map(analysis.kinds()::keys).orElseGet(() -> keysWithoutBracket(owner, statement));
    Set<String> given =
        open.stream()
            .flatMap(bracket -> bracket.keys().stream())
            .map(Slot::text)
            .collect(Collectors.toSet());
    int unnamed =
        open.filter(bracket -> bracket.is("("))
            .flatMap(
                bracket -> bracket.closer().map(closer -> Kinds.unnamedArguments(bracket, closer)))
            .orElse(0);
    List<Key<?>> missing =
        keys.stream()
            .skip(unnamed)
            .filter(key -> key.isRequired() && !given.contains(key.name()))
            .toList();
    int end = statement ? owner.clause().span().end() : last.span().end();
    BiFunction<String, List<Key<?>>, Fix> add =
        (label, added) -> {
          List<String> entries = templates.required(added);
          return open.map(bracket -> insert(label, bracket, entries))
              .orElseGet(
                  () ->
                      at(
                          label,
                          end,
                          statement ? Templates.block(entries) : Templates.call("", entries)));
        };
    var fixes = new ArrayList<Fix>();
    missing.stream()
        .filter(key -> key.name().equals(name))
        .forEach(key -> fixes.add(add.apply("Add '" + name + "'", List.of(key))));
    if (!fixes.isEmpty() && missing.size() > 1) {
      fixes.add(add.apply("Add all " + missing.size() + " missing keys", missing));
    }
    return fixes;
  }

  private List<Key<?>> keysWithoutBracket(Slot owner, boolean statement) {
    if (statement) {
      return analysis.kinds().keys(owner.clause());
    }
    return analysis
        .kinds()
        .called(owner)
        .map(kind -> Kinds.keysOf(kind.contribution()))
        .orElse(List.of());
  }

  /** Adds entries at the end of a block or a call, in the layout that it has. */
  private Fix insert(String label, Slot open, List<String> entries) {
    Slot closer = open.closer().orElse(open.next());
    Slot last = closer.previous();
    int end = last.span().end();
    boolean empty = last.equals(open);
    if (open.is("(")) {
      String separator = last.is(",") ? " " : ", ";
      return at(label, end, (empty ? "" : separator) + String.join(", ", entries));
    }
    int closingLine = lines.lineOf(closer.span().start());
    if (closingLine > lines.lineOf(end)) {
      String indentation =
          open.keys().stream()
              .map(key -> lines.lineOf(key.span().start()))
              .filter(line -> line > lines.lineOf(open.span().start()))
              .findFirst()
              .map(lines::indentation)
              .orElse(lines.indentation(closingLine) + "  ");
      String added =
          entries.stream().map(entry -> indentation + entry + "\n").collect(Collectors.joining());
      return at(label, lines.start(closingLine), added);
    }
    String after = closer.span().start() == end ? " " : "";
    return at(label, end, (empty ? " " : "  ") + String.join("  ", entries) + after);
  }

  private Fix append(String line) {
    int last = lines.count() - 1;
    String before = lines.start(last) == lines.end(last) ? "" : "\n";
    return at("Add '" + line + "'", lines.end(last), before + line + "\n");
  }

  private static Fix at(String label, int offset, String template) {
    return new Fix(label, new Span(offset, offset), Snippet.template(template));
  }
}
