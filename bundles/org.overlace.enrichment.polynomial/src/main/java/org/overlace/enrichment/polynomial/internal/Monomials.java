package org.overlace.enrichment.polynomial.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.overlace.core.enrich.LocalFunctions;
import org.overlace.core.enrich.Place;
import org.overlace.geometry.Vectors;

/**
 * Polynomials about a node, in coordinates that are scaled by the size of its cells.
 *
 * @param polynomials each as a sum of terms
 */
record Monomials(List<List<Term>> polynomials) implements LocalFunctions {

  /** The factor times ξᵃ ηᵇ ζᶜ. */
  record Term(double factor, int a, int b, int c) {
    int degree() {
      return a + b + c;
    }

    Term times(double scale, int axis, int power) {
      return new Term(
          factor * scale,
          a + (axis == 0 ? power : 0),
          b + (axis == 1 ? power : 0),
          c + (axis == 2 ? power : 0));
    }

    int power(int axis) {
      return axis == 0 ? a : axis == 1 ? b : c;
    }
  }

  /** Every monomial up to a power along each axis, but for the constant, by rising degree. */
  static Stream<Term> upTo(int... most) {
    var terms = new ArrayList<Term>();
    for (int c = 0; c <= most[2]; c++) {
      for (int b = 0; b <= most[1]; b++) {
        for (int a = 0; a <= most[0]; a++) {
          terms.add(new Term(1, a, b, c));
        }
      }
    }
    return terms.stream()
        .filter(term -> term.degree() > 0)
        .sorted(Comparator.comparingInt(Term::degree));
  }

  /**
   * The harmonic polynomials up to a degree: one for each monomial at most linear in the last axis.
   */
  static List<List<Term>> harmonic(int dimension, int degree) {
    int last = dimension - 1;
    int[] most = {degree, dimension > 1 ? degree : 0, dimension > 2 ? degree : 0};
    most[last] = 1;
    return upTo(most)
        .filter(seed -> seed.degree() <= degree)
        .map(seed -> completed(seed, last))
        .toList();
  }

  /**
   * Adds terms of higher powers along the last axis, each of which cancels the Laplacian of one
   * before.
   */
  private static List<Term> completed(Term seed, int last) {
    var terms = new ArrayList<>(List.of(seed));
    for (int next = 0; next < terms.size(); next++) {
      Term term = terms.get(next);
      double integral = (term.power(last) + 1.0) * (term.power(last) + 2);
      for (int axis = 0; axis < last; axis++) {
        int power = term.power(axis);
        if (power >= 2) {
          terms.add(term.times(-power * (power - 1), axis, -2).times(1 / integral, last, 2));
        }
      }
    }
    return terms;
  }

  @Override
  public void evaluate(Place place, double[] values, double[] gradients) {
    double[] offset = Vectors.minus(place.position(), place.centre());
    double size = place.size();
    double x = offset[0] / size;
    double y = offset[1] / size;
    double z = offset[2] / size;
    for (int i = 0; i < polynomials.size(); i++) {
      for (Term term : polynomials.get(i)) {
        double alongX = power(x, term.a());
        double alongY = power(y, term.b());
        double alongZ = power(z, term.c());
        double slope = term.factor() / size;
        values[i] += term.factor() * alongX * alongY * alongZ;
        gradients[3 * i] += slope * term.a() * power(x, term.a() - 1) * alongY * alongZ;
        gradients[3 * i + 1] += slope * term.b() * alongX * power(y, term.b() - 1) * alongZ;
        gradients[3 * i + 2] += slope * term.c() * alongX * alongY * power(z, term.c() - 1);
      }
    }
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int i = 0; i < exponent; i++) {
      product *= base;
    }
    return product;
  }
}
