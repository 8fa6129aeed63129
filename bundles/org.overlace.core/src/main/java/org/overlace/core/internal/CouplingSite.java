package org.overlace.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.overlace.core.Message;
import org.overlace.core.internal.overlap.PatchPlacer;
import org.overlace.core.internal.ties.SeamFinder;
import org.overlace.core.problem.Coupling;
import org.overlace.core.problem.Load;
import org.overlace.core.problem.Problem;
import org.overlace.core.problem.Support;
import org.overlace.core.spi.CellCorrection;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.Moves;
import org.overlace.core.spi.Placement;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.Seam;
import org.overlace.runtime.Work;

/** The place of one coupling. */
record CouplingSite(
    Problem problem,
    Coupling coupling,
    PartModel firstPart,
    Body second,
    Moves moves,
    Corrections allCorrections,
    Work work,
    Consumer<Message> warnings)
    implements Joint.Site {

  @Override
  public Body first() {
    return firstPart.body();
  }

  @Override
  public Placement placement() {
    return new PatchPlacer(coupling, first(), second, firstPart::materialIndex, work, this::warn)
        .place();
  }

  @Override
  public boolean hasCondition(Body body, int facet) {
    return Stream.concat(
            problem.loads().stream().map(Load::region),
            problem.supports().stream().map(Support::region))
        .anyMatch(
            region ->
                region.part().name().equals(body.name())
                    && Arrays.binarySearch(region.facets(), facet) >= 0);
  }

  @Override
  public Seam seam() {
    return new SeamFinder(coupling, first(), second, work).find(this::warn);
  }

  @Override
  public List<CellCorrection> corrections(Layer layer) {
    return allCorrections.of(layer);
  }

  @Override
  public void warn(String text) {
    warnings.accept(Message.warning(coupling.location(), text));
  }
}
