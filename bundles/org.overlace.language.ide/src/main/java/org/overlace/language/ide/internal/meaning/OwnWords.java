package org.overlace.language.ide.internal.meaning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.overlace.core.keys.Key;
import org.overlace.core.problem.Frame;
import org.overlace.core.problem.Remote;
import org.overlace.language.ide.internal.text.Clause;
import org.overlace.language.ide.internal.text.Slot;
import org.overlace.language.internal.value.BuiltIns;

/**
 * The slots that take words of the language itself and of no contribution: those of frames, point
 * parts and the functions of an assessment.
 */
final class OwnWords {
  private static final List<String> WRENCH = List.of("force", "moment");

  private OwnWords() {}

  static Optional<Site> at(Slot slot) {
    Clause clause = slot.clause();
    Slot previous = slot.previous();
    if (previous.is(".")) {
      return member(slot, previous.previous());
    }
    if (slot.opener().isPresent()) {
      Slot open = slot.opener().orElseThrow();
      return open.is("{") ? entry(slot) : argument(slot, open);
    }
    if (previous.is(":") && clause.word().equals("frame")) {
      return words("kind", BuiltIns.FRAMES, "Whether the axes are fixed, or turn about the third.");
    }
    if (previous.is("by") && clause.after("to").filter(OwnWords::isPoint).isPresent()) {
      return words("method", BuiltIns.POINT_COUPLINGS, "Whether the region may deform, or not.");
    }
    return Optional.empty();
  }

  private static Optional<Site> words(String name, List<String> words, String description) {
    return Optional.of(Site.of(Site.Role.WORD, Optional.of(Key.word(name, words, description))));
  }

  private static Stream<Clause> clauses(Slot slot, String word) {
    return slot.clause().file().clauses().stream().filter(clause -> clause.word().equals(word));
  }

  private static boolean definesPoint(Clause clause) {
    return clause.word().equals("part") && clause.slot(3).is("point");
  }

  private static boolean isPoint(Slot name) {
    return clauses(name, "part")
        .anyMatch(part -> definesPoint(part) && part.slot(1).is(name.text()));
  }

  private static Optional<Site> frames(Slot slot) {
    List<String> names = clauses(slot, "frame").map(frame -> frame.slot(1).text()).toList();
    return words(BuiltIns.FRAME, names, Frame.KEY.description());
  }

  private static Optional<Site> member(Slot slot, Slot target) {
    if (isPoint(target) && Names.isAfterSolve(slot.clause())) {
      return words("motion", names(Remote.FREEDOMS), "A displacement or a rotation of the point.");
    }
    Slot open = target.is(")") ? target.opener().orElse(target) : target;
    String function = open.opensCall() ? open.previous().text() : "";
    boolean hasMoment =
        List.of("section", "transmitted").contains(function)
            || (function.equals("reaction") && open.valueOf(BuiltIns.ABOUT).isPresent());
    if (hasMoment) {
      return words("resultant", WRENCH, "The total force, or its moment.");
    }
    return function.equals("linearize")
        ? words("part", BuiltIns.LINEAR_PARTS, "The mean, or a part at an end of the line.")
        : Optional.empty();
  }

  private static List<String> names(List<? extends Key<?>> keys) {
    return keys.stream().<String>map(Key::name).toList();
  }

  private static Optional<Site> entry(Slot slot) {
    if (slot.previous().is("=")) {
      return slot.previous().previous().is(Frame.KEY.name()) ? frames(slot) : Optional.empty();
    }
    List<Key<?>> keys = keys(slot.clause());
    if (slot.isKey()) {
      return keys.stream()
          .filter(key -> slot.is(key.name()))
          .findFirst()
          .map(key -> Site.of(Site.Role.KEY, Optional.of(key)));
    }
    return slot.startsEntry() && !keys.isEmpty()
        ? words("key", names(keys), "A key of this block.")
        : Optional.empty();
  }

  private static List<Key<?>> keys(Clause clause) {
    return switch (clause.word()) {
      case "frame" -> List.of(BuiltIns.ORIGIN, BuiltIns.AXIS, BuiltIns.X_AXIS);
      case "fix" -> isPoint(clause.slot(1)) ? Remote.SUPPORT_KEYS : List.of();
      case "load" -> isPoint(clause.slot(1)) ? Remote.LOAD_KEYS : List.of();
      default -> definesPoint(clause) ? List.of(BuiltIns.AT) : List.of();
    };
  }

  private static Optional<Site> argument(Slot slot, Slot open) {
    if (!open.opensCall() || !slot.startsEntry() || slot.isKey()) {
      return Optional.empty();
    }
    String parameter =
        BuiltIns.RESULTS.stream()
            .filter(function -> open.previous().is(function.name()))
            .flatMap(function -> function.parameters().stream().skip(Kinds.position(open, slot)))
            .findFirst()
            .orElse("");
    if (parameter.equals(BuiltIns.SWEEP)) {
      Stream<Slot> names =
          clauses(slot, "sweep").map(sweep -> sweep.after("as").orElse(sweep.slot(1)));
      return words(parameter, names.map(Slot::text).toList(), "The sweep to compare along.");
    }
    if (parameter.equals(BuiltIns.COUPLING)) {
      Stream<Slot> names = clauses(slot, "couple").flatMap(couple -> couple.after("as").stream());
      return words(parameter, names.map(Slot::text).toList(), "A coupling that has a name.");
    }
    return parameter.equals(BuiltIns.FRAME) ? frames(slot) : Optional.empty();
  }
}
