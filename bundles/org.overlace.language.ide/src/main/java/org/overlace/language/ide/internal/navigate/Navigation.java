package org.overlace.language.ide.internal.navigate;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.overlace.language.Token;
import org.overlace.language.ide.Link;
import org.overlace.language.ide.Span;
import org.overlace.language.ide.internal.meaning.Analysis;
import org.overlace.language.ide.internal.meaning.Declaration;
import org.overlace.language.ide.internal.text.Slot;

/** Leads from a name to its definition and its uses, and from a path to its file. */
public final class Navigation {
  private final Analysis analysis;

  public Navigation(Analysis analysis) {
    this.analysis = analysis;
  }

  public Optional<Link> link(Slot slot) {
    return analysis
        .names()
        .resolve(slot)
        .map(found -> new Link(slot.nameSpan(), found.clause().file().path(), found.slot().span()))
        .or(() -> fileLink(slot));
  }

  public List<Link> fileLinks() {
    return analysis.file().slots().flatMap(slot -> fileLink(slot).stream()).toList();
  }

  private Optional<Link> fileLink(Slot slot) {
    if (!slot.is(Token.Kind.STRING) || slot.previous().is(".")) {
      return Optional.empty();
    }
    return analysis
        .file()
        .resolve(slot.name())
        .filter(Files::isRegularFile)
        .map(file -> new Link(slot.nameSpan(), file.normalize(), new Span(0, 0)));
  }

  public List<Span> occurrences(Slot slot) {
    Optional<Declaration> declaration = analysis.names().resolve(slot);
    return analysis
        .file()
        .slots()
        .filter(other -> declaration.isPresent() && other.name().equals(slot.name()))
        .filter(other -> analysis.names().resolve(other).equals(declaration))
        .map(Slot::nameSpan)
        .toList();
  }
}
