package org.overlace.enrichment.handbook.internal;

import java.util.ArrayList;
import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Coordinates;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Part;
import org.overlace.core.specimen.Rim;
import org.overlace.core.specimen.Specimen;
import org.overlace.core.spi.Medium;

/**
 * Puts the voids and inclusions of a local problem into a part, and its solutions into the part's
 * space.
 */
public final class Handbook implements Enricher {
  private static final Key<Part> LOCAL =
      Key.named(
          "local",
          Part.class,
          "The part that has the voids and inclusions. It is no member of the structure.");
  private static final Key<List<List<Field>>> CENTRES =
      Key.table(
              "centers",
              0,
              0,
              Dimension.LENGTH,
              "The points at which the origin of a copy of the local part lies.")
          .optional("one copy, where the local part is");
  private static final Key<Integer> DEGREE =
      Key.whole("degree", "The highest degree of the polynomial fields that load the local part.")
          .atLeast(1)
          .atMost(5)
          .byDefault(2);
  private static final Key<String> BOUNDARY =
      Key.word(
              "boundary",
              List.of("flux", "dirichlet"),
              "Whether the local part's rim gets the fluxes of those fields, or their values.")
          .byDefault("flux");

  @Override
  public List<Key<?>> keys() {
    return List.of(LOCAL, CENTRES, DEGREE, BOUNDARY);
  }

  @Override
  public Detail detail(Settings settings, Site site) {
    Specimen local =
        Specimen.standingFor(
            site.part(), site.context(), settings.get(LOCAL), settings.location(LOCAL));
    List<Copy> copies =
        centres(settings, site).stream().map(centre -> new Copy(site, local, centre)).toList();
    Part part = local.part();
    Medium surroundings =
        site.equation().medium(part.material().constitutive(part.physics().get(0).word()));
    var owners =
        new Owners(
            site,
            local,
            copies,
            surroundings,
            settings.location(settings.has(CENTRES) ? CENTRES : LOCAL));
    Rim rim = settings.get(BOUNDARY).equals("flux") ? Rim.FLUX : Rim.DIRICHLET;
    var page = new Page(local, surroundings, settings.get(DEGREE), rim);
    List<LocalSpace> spaces =
        copies.stream()
            .map(
                copy ->
                    LocalSpace.on(
                            copy::surrounds, page.count(), page.at(copy.placing(), copy.walls()))
                        .asVectors()
                        .stable())
            .toList();
    return Detail.of(spaces).madeOf(owners);
  }

  private static List<double[]> centres(Settings settings, Site site) {
    int dimension = site.mesh().dimension();
    var centres = new ArrayList<double[]>();
    for (List<Field> row : settings.find(CENTRES).orElse(List.of())) {
      if (row.size() != dimension) {
        throw new ModelException(
            settings.location(CENTRES),
            "Each centre needs %s coordinates, but one has %s.".formatted(dimension, row.size()));
      }
      centres.add(Coordinates.of(row, settings, CENTRES));
    }
    return centres.isEmpty() ? List.of(new double[3]) : centres;
  }
}
