package org.overlace.core.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.overlace.core.ModelException;
import org.overlace.core.problem.Coupling;
import org.overlace.core.problem.Part;
import org.overlace.core.problem.Problem;
import org.overlace.core.spi.Contact;

/** Orders the parts of a problem so that each base comes before its patches. */
final class PartOrder {
  private PartOrder() {}

  static List<Part> basesFirst(Problem problem) {
    var ordered = new ArrayList<Part>();
    var placed = new HashSet<String>();
    var waiting = new ArrayList<>(problem.parts());
    while (!waiting.isEmpty()) {
      Part next =
          waiting.stream()
              .filter(part -> blocking(problem, part, placed).isEmpty())
              .findFirst()
              .orElseThrow(() -> circular(blocking(problem, waiting.get(0), placed).orElseThrow()));
      waiting.remove(next);
      placed.add(next.name());
      ordered.add(next);
    }
    return ordered;
  }

  private static Optional<Coupling> blocking(Problem problem, Part part, Set<String> placed) {
    return problem.couplings().stream()
        .filter(coupling -> coupling.method().contribution().contact() == Contact.OVERLAP)
        .filter(coupling -> coupling.first().part().name().equals(part.name()))
        .filter(coupling -> !placed.contains(coupling.second().part().name()))
        .findFirst();
  }

  private static ModelException circular(Coupling coupling) {
    return new ModelException(
        coupling.location(),
        "The couplings lay a part on itself, directly or through others. Start at '%s' on '%s'."
            .formatted(coupling.first().part().name(), coupling.second().part().name()));
  }
}
