package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Key;
import org.overlace.core.problem.Coupling;
import org.overlace.core.spi.CellCorrection;
import org.overlace.core.spi.Contact;
import org.overlace.core.spi.CouplingMethod;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.Tie;
import org.overlace.fem.Body;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * The tie of Dohrmann, Key and Heinstein. Secondary nodes are put on the primary side and follow
 * it, and the mean gradient of each tied cell is taken as if the primary side were its boundary.
 */
public final class UniformStrain implements CouplingMethod {
  @Override
  public List<Key<?>> keys() {
    return Tie.keysAfter();
  }

  @Override
  public Contact contact() {
    return Contact.TOUCH;
  }

  /**
   * Between two rims that differ lie slivers of the outer boundary, which belong to no face and so
   * get no load.
   */
  @Override
  public boolean passesPatchTest(Seam seam) {
    if (!isNodal(seam)) {
      return false;
    }
    if (seam.isTight()) {
      return true;
    }
    var secondary = new Sheet(seam.secondary().body(), seam.secondary().facets());
    var primary = new Sheet(seam.primary().body(), seam.primary().facets());
    return secondary.sharesRimWith(primary);
  }

  /** Those slivers do no harm where no force acts beside them. */
  @Override
  public boolean passesPatchTest(Seam seam, BiPredicate<Body, Integer> carriesForce, Work work) {
    if (passesPatchTest(seam)) {
      return true;
    }
    Footing footing = betterFooting(seam, work);
    return isNodal(seam)
        && !footing.overhangs()
        && footing.secondary().rim().stream()
            .noneMatch(side -> footing.hasBeside(side, carriesForce));
  }

  private static boolean isNodal(Seam seam) {
    return isNodal(seam.secondary()) && isNodal(seam.primary());
  }

  private static boolean isNodal(Trace trace) {
    Body body = trace.body();
    return Arrays.stream(trace.facets())
        .map(Mesh::cellOfFacet)
        .allMatch(cell -> Arrays.equals(body.space().functions(cell), body.mesh().cellNodes(cell)));
  }

  @Override
  public Optional<double[]> prepare(Coupling coupling, Supplier<Seam> seam, Work work) {
    var footing = new Footing(requireNodal(coupling, seam.get()), work);
    return footing.overhangs() ? Optional.empty() : footing.snapped();
  }

  @Override
  public Joint join(Coupling coupling, Joint.Site site) {
    Seam seam = requireNodal(coupling, site.seam());
    Footing footing = betterFooting(seam, site.work());
    List<CellCorrection> corrections =
        new TiedCells(coupling, footing, site.section().isRadial()).corrections(site.work());
    return new UniformStrainTie(seam, site, footing, corrections);
  }

  /** Across a gap only whole faces are replaced exactly, and the other side may have those. */
  private static Footing betterFooting(Seam seam, Work work) {
    var footing = new Footing(seam, work);
    if (!footing.overhangs() || seam.isTight()) {
      return footing;
    }
    var swapped = new Footing(seam.reversed(), work);
    return swapped.overhangs() ? footing : swapped;
  }

  private static Seam requireNodal(Coupling coupling, Seam seam) {
    if (!isNodal(seam)) {
      throw new ModelException(
          coupling.location(),
          "The uniform-strain tie needs the meshes' own elements at the tied faces, with no enrichment.");
    }
    return seam;
  }
}
