package org.overlace.core.internal;

import java.util.ArrayList;
import java.util.function.Consumer;
import org.overlace.core.Message;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.internal.enrich.Details;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Enrichment;
import org.overlace.core.problem.Part;
import org.overlace.core.problem.Problem;
import org.overlace.core.problem.Study;
import org.overlace.core.spi.Context;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.Equation;
import org.overlace.core.spi.Physics;
import org.overlace.core.spi.SpaceKind;
import org.overlace.fem.Body;
import org.overlace.fem.Space;
import org.overlace.geometry.MeshGeometry;
import org.overlace.runtime.Work;

/** Makes the space of each part, with its enrichments. */
record PartSpaces(
    Problem problem,
    Settings settings,
    Contributions contributions,
    Work work,
    Consumer<Message> warnings)
    implements Context {

  @Override
  public Study study() {
    return problem.studies().stream()
        .filter(study -> study.kind().settings().equals(settings))
        .findFirst()
        .orElseThrow();
  }

  Space of(Part part) {
    Configured<Physics> physics = part.physics().get(0);
    Configured<SpaceKind> kind =
        physics
            .settings()
            .find(Part.SPACE)
            .orElseGet(
                () ->
                    contributions
                        .find(SpaceKind.class, SpaceKind.DEFAULT, "space", part.location())
                        .with(Settings.NONE));
    Space space = kind.contribution().create(part, kind.settings(), work);
    var detailed = new ArrayList<Enrichment>();
    for (Enrichment enrichment : problem.enrichments()) {
      if (!enrichment.part().name().equals(part.name())) {
        continue;
      }
      if (enrichment.kind().contribution() instanceof Enricher) {
        detailed.add(enrichment);
      } else {
        space = enrichment.kind().contribution().enrich(space, enrichment.kind().settings(), work);
      }
    }
    if (detailed.isEmpty()) {
      return space;
    }
    // The part's own model gives the warnings of its equation later.
    Equation equation =
        physics.contribution().on(part, physics.settings(), settings, warning -> {});
    var body = new Body(part.name(), 0, space, MeshGeometry.coarse(part.mesh()), 0);
    var details =
        new Details(new PartModel(part, body, equation, problem.assignments()), detailed, this);
    return new EnrichedSpace(space, details, equation.components(), work);
  }
}
