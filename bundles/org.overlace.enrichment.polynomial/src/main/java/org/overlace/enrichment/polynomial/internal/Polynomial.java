package org.overlace.enrichment.polynomial.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.core.ModelException;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.Extent;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;

/**
 * Raises the degree without new nodes: the vertices' functions times polynomials of one degree
 * less. See Duarte, Babuška and Oden, "Generalized finite element methods for three-dimensional
 * structural mechanics problems".
 */
public final class Polynomial implements Enricher {
  private static final int HIGHEST = 6;
  private static final String TOTAL = "total";
  private static final String TENSOR = "tensor";
  private static final String TOP = "top";
  private static final String HARMONIC = "harmonic";

  private static final Key<Field> DEGREE =
      Key.scalar(
              "degree",
              Dimension.NONE,
              "The degree of the enriched field, rounded at each node. For 'harmonic', that of the polynomials.")
          .atLeast(1)
          .atMost(HIGHEST)
          .optional("give 'degrees'");
  private static final Key<List<Field>> DEGREES =
      Key.vector("degrees", Dimension.NONE, "The degree along each axis.")
          .atLeast(1)
          .atMost(HIGHEST)
          .optional("give 'degree'");
  private static final Key<String> BASIS =
      Key.word(
              "basis",
              List.of(TOTAL, TENSOR, TOP, HARMONIC),
              "The polynomials: up to a total degree, up to a degree in each variable, of the top degree alone, or harmonic ones.")
          .byDefault(TOTAL);
  private static final Key<Boolean> SOURCE =
      Key.flag(
              "source",
              "Whether the harmonic polynomials get r² beside them, for a uniform source.")
          .byDefault(false);

  @Override
  public List<Key<?>> keys() {
    return List.of(DEGREE, DEGREES, BASIS, SOURCE, Extent.REGION);
  }

  @Override
  public Detail detail(Settings settings, Site site) {
    int dimension = site.mesh().dimension();
    List<Field> fields = degreeFields(settings, dimension);
    var byDegrees = new LinkedHashMap<List<Integer>, BitSet>();
    IntStream.range(0, site.mesh().nodeCount())
        .filter(Extent.region(settings, site))
        .forEach(
            node -> {
              double[] position = site.geometry().points(node);
              List<Integer> degrees =
                  fields.stream().map(field -> (int) Math.round(field.at(position))).toList();
              byDegrees.computeIfAbsent(degrees, key -> new BitSet()).set(node);
            });
    var spaces = new ArrayList<LocalSpace>();
    byDegrees.forEach(
        (degrees, nodes) -> {
          List<List<Monomials.Term>> polynomials = polynomials(settings, degrees);
          int degree =
              polynomials.stream().mapToInt(terms -> terms.get(0).degree()).max().orElse(0);
          if (degree > 0) {
            spaces.add(
                LocalSpace.on(nodes::get, polynomials.size(), new Monomials(polynomials))
                    .byNode()
                    .ofDegree(degree));
          }
        });
    return Detail.of(spaces);
  }

  private static List<Field> degreeFields(Settings settings, int dimension) {
    boolean isHarmonic = settings.get(BASIS).equals(HARMONIC);
    if (settings.has(DEGREE) == settings.has(DEGREES) || (isHarmonic && settings.has(DEGREES))) {
      throw new ModelException(
          settings.location(),
          isHarmonic
              ? "Harmonic polynomials take one 'degree'."
              : "Give either 'degree', or 'degrees' with one for each axis.");
    }
    if (settings.get(SOURCE) && !isHarmonic) {
      throw new ModelException(settings.location(SOURCE), "'source' goes with 'basis = harmonic'.");
    }
    return settings
        .find(DEGREES)
        .orElseGet(() -> Collections.nCopies(dimension, settings.get(DEGREE)));
  }

  private static List<List<Monomials.Term>> polynomials(Settings settings, List<Integer> degrees) {
    String basis = settings.get(BASIS);
    if (basis.equals(HARMONIC)) {
      var polynomials = new ArrayList<>(Monomials.harmonic(degrees.size(), degrees.get(0)));
      if (settings.get(SOURCE)) {
        polynomials.add(
            IntStream.range(0, degrees.size())
                .mapToObj(axis -> new Monomials.Term(1, 0, 0, 0).times(1, axis, 2))
                .toList());
      }
      return polynomials;
    }
    var most = new int[3];
    Arrays.setAll(most, axis -> axis < degrees.size() ? degrees.get(axis) - 1 : 0);
    int top = Collections.max(degrees) - 1;
    return Monomials.upTo(most)
        .filter(
            term ->
                basis.equals(TENSOR)
                    || term.degree() == top
                    || (basis.equals(TOTAL) && term.degree() < top))
        .map(List::of)
        .toList();
  }
}
