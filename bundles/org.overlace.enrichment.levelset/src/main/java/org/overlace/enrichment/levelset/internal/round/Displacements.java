package org.overlace.enrichment.levelset.internal.round;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solutions of isotropic elasticity outside the unit circle or sphere. Each harmonic function H
 * that is homogeneous of degree n gives three: ∇H, a r² ∇H + b x H, and x × ∇H. Those of degree 1
 * with a free wall are Kirsch's, and Southwell and Goodier's.
 */
final class Displacements {
  private final int dimension;
  private final double lambda;
  private final Harmonics harmonics;
  private final Selection selection;
  private final List<Series> components = new ArrayList<>();

  /** A displacement whose traction on the wall is radial H n + tangential ∇H along the wall. */
  private record Mode(List<Series> field, double radial, double tangential) {}

  private Displacements(int dimension, double lambda, Selection selection) {
    this.dimension = dimension;
    this.lambda = lambda;
    this.selection = selection;
    harmonics = new Harmonics(dimension);
  }

  /**
   * The components of each field in turn.
   *
   * @param lambda Lamé's first constant over the shear modulus; in plane stress, the reduced one
   */
  static List<Series> functions(int dimension, double lambda, Selection selection) {
    var all = new Displacements(dimension, lambda, selection);
    all.addRadial();
    for (int degree = 1; degree <= selection.order() + 1; degree++) {
      for (Series harmonic : all.harmonics.growing(degree)) {
        all.addPlanar(harmonic, degree);
        if (dimension == 3 && degree > 1 && degree <= selection.order()) {
          all.addTwist(harmonic, degree);
        }
      }
    }
    if (selection.hasSource()) {
      all.addForces();
    }
    return all.components;
  }

  private void addRadial() {
    List<Series> decaying =
        vector(axis -> Series.coordinate(axis).times(Series.radius(-dimension)));
    double weight = (dimension * lambda + 2) / (2.0 * (dimension - 1));
    List<Series> growing = vector(Series::coordinate);
    components.addAll(selection.isFree() ? plus(growing, weight, decaying) : growing);
    if (!selection.isFree() || selection.hasPressure()) {
      components.addAll(decaying);
    }
  }

  private void addPlanar(Series harmonic, int degree) {
    var growing = new ArrayList<Mode>();
    if (degree > 1) {
      growing.add(gradient(harmonic, degree));
    }
    if (degree < selection.order()) {
      growing.add(dilatant(harmonic, degree));
    }
    Series kelvin = harmonics.decaying(harmonic, degree);
    Mode first = gradient(kelvin, harmonics.decayingDegree(degree));
    // Of degree 1 it would carry a net force, which no growing field has.
    Mode second = degree == 1 ? null : dilatant(kelvin, harmonics.decayingDegree(degree));
    for (Mode mode : growing) {
      components.addAll(selection.isFree() ? freed(mode, first, second) : mode.field());
    }
    if (!selection.isFree() || (degree == 1 && selection.hasSource())) {
      components.addAll(first.field());
      components.addAll(second == null ? List.of() : second.field());
    }
  }

  /** Adds as much of the decaying modes as takes the traction off the wall. */
  private List<Series> freed(Mode mode, Mode first, @Nullable Mode second) {
    if (second == null) {
      return plus(mode.field(), -mode.tangential() / first.tangential(), first.field());
    }
    double determinant = cross(first, second);
    List<Series> partly = plus(mode.field(), cross(second, mode) / determinant, first.field());
    return plus(partly, cross(mode, first) / determinant, second.field());
  }

  private static double cross(Mode a, Mode b) {
    return a.radial() * b.tangential() - a.tangential() * b.radial();
  }

  private Mode gradient(Series harmonic, int n) {
    return new Mode(vector(harmonic::derivative), 2.0 * (n - 1) * n, 2.0 * (n - 1));
  }

  private Mode dilatant(Series harmonic, int n) {
    double a = 2 + (lambda + 1) * (dimension + n);
    double b = 4 - 2 * dimension - 4 * n - 2 * n * (lambda + 1);
    List<Series> field =
        vector(
            axis ->
                harmonic
                    .derivative(axis)
                    .times(Series.radius(2))
                    .times(a)
                    .plus(b, harmonic.times(Series.coordinate(axis))));
    double alongGradient = 2 * n * a + b;
    double alongRadius = lambda * (2 * n * a + b * (dimension + n)) + n * b + 2 * (a * n + b);
    return new Mode(field, n * alongGradient + alongRadius, alongGradient);
  }

  private void addTwist(Series harmonic, int degree) {
    List<Series> growing = twist(harmonic);
    List<Series> decaying = twist(harmonics.decaying(harmonic, degree));
    if (selection.isFree()) {
      components.addAll(plus(growing, (degree - 1.0) / (degree + 2), decaying));
    } else {
      components.addAll(growing);
      components.addAll(decaying);
    }
  }

  private List<Series> twist(Series harmonic) {
    return vector(
        axis -> {
          int next = (axis + 1) % 3;
          int last = (axis + 2) % 3;
          return Series.coordinate(next)
              .times(harmonic.derivative(last))
              .plus(-1, Series.coordinate(last).times(harmonic.derivative(next)));
        });
  }

  /** Kelvin's fields of a point force along each axis. */
  private void addForces() {
    Series potential = harmonics.source().times(dimension == 2 ? -1 : 1);
    for (int force = 0; force < dimension; force++) {
      Series along = Series.coordinate(force).times(Series.radius(-dimension)).times(lambda + 1);
      for (int axis = 0; axis < dimension; axis++) {
        components.add(
            along.times(Series.coordinate(axis)).plus(axis == force ? lambda + 3 : 0, potential));
      }
    }
  }

  private List<Series> vector(IntFunction<Series> component) {
    return IntStream.range(0, dimension).mapToObj(component).toList();
  }

  private List<Series> plus(List<Series> field, double factor, List<Series> other) {
    return vector(axis -> field.get(axis).plus(factor, other.get(axis)));
  }
}
