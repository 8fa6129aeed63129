package org.overlace.enrichment.levelset.internal.round;

import java.util.ArrayList;
import java.util.List;

/**
 * Solutions of Laplace's equation outside the unit circle or sphere. For the circle see Babuška,
 * Banerjee and Osborn, "Generalized finite element methods: main ideas, results, and perspective".
 */
record Harmonics(int dimension) {
  /** A basis of the harmonic polynomials that are homogeneous of a degree. */
  List<Series> growing(int degree) {
    var basis = new ArrayList<Series>();
    Series cosine = Series.ONE;
    Series sine = Series.ZERO;
    for (int order = 0; order <= degree; order++) {
      if (dimension == 3 || order == degree) {
        Series height = legendre(degree, order);
        basis.add(cosine.times(height));
        if (order > 0) {
          basis.add(sine.times(height));
        }
      }
      Series next = cosine.times(Series.coordinate(0)).plus(-1, sine.times(Series.coordinate(1)));
      sine = sine.times(Series.coordinate(0)).plus(1, cosine.times(Series.coordinate(1)));
      cosine = next;
    }
    return basis;
  }

  /** The factor in z and r of a solid harmonic, by the recurrence of Legendre's functions. */
  private static Series legendre(int degree, int order) {
    Series before = Series.ZERO;
    Series current = Series.ONE;
    for (int l = order + 1; l <= degree; l++) {
      Series next =
          current
              .times(Series.coordinate(2))
              .times(2.0 * l - 1)
              .plus(1.0 - l - order, before.times(Series.radius(2)));
      before = current;
      current = next.times(1.0 / (l - order));
    }
    return current;
  }

  /** Kelvin's transform of a harmonic polynomial, which equals it on the wall. */
  Series decaying(Series growing, int degree) {
    return growing.times(Series.radius(decayingDegree(degree) - degree));
  }

  int decayingDegree(int degree) {
    return 2 - dimension - degree;
  }

  /** The field of a point source: ln r or 1/r. */
  Series source() {
    return dimension == 2 ? Series.LOG : Series.radius(-1);
  }

  List<Series> functions(Selection selection) {
    var functions = new ArrayList<Series>();
    for (int degree = 1; degree <= selection.order(); degree++) {
      for (Series growing : growing(degree)) {
        Series decaying = decaying(growing, degree);
        if (selection.isFree()) {
          functions.add(growing.plus(-(double) degree / decayingDegree(degree), decaying));
        } else {
          functions.addAll(List.of(growing, decaying));
        }
      }
    }
    if (selection.hasSource()) {
      functions.add(source());
    }
    return functions;
  }
}
