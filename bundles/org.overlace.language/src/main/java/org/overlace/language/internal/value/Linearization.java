package org.overlace.language.internal.value;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Sample;
import org.overlace.geometry.Vectors;
import org.overlace.language.internal.term.Term;

/**
 * Splits a field along a line into the constant and the linear part that have its resultant and its
 * moment.
 */
final class Linearization {
  /** So many pieces leave less than 0.1 % of a jump, as at a change of material, in the mean. */
  private static final int PIECES = 512;

  private static final int POINTS = 2 * PIECES;
  private static final List<String> PARTS = BuiltIns.LINEAR_PARTS;

  /** Along the line, across it, and round the axis: the components that cross its surface. */
  private static final List<Integer> ON_SURFACE = List.of(Axes.place(1, 1), Axes.place(0, 1));

  private final List<Term> terms;
  private final Function<Evaluation, double[]> from;
  private final Function<Evaluation, double[]> to;
  private final boolean isTurned;

  private Linearization(
      List<Term> terms,
      Function<Evaluation, double[]> from,
      Function<Evaluation, double[]> to,
      boolean isTurned) {
    this.terms = terms;
    this.from = from;
    this.to = to;
    this.isTurned = isTurned;
  }

  /** The parts of a value between two points. */
  static Value of(
      Value value,
      Function<Evaluation, double[]> from,
      Function<Evaluation, double[]> to,
      boolean isAxisymmetric) {
    String subject = "The first argument of linearize";
    boolean isTurned = isAxisymmetric && value instanceof Value.Tensor;
    if (isTurned && !value.axes().equals(Quantity.VECTOR)) {
      throw new ModelException(
          Location.NONE, "In an axisymmetric model, linearize a tensor along x, y and z.");
    }
    List<Term> terms = value.numbers(subject).stream().map(Value.Scalar::term).toList();
    Evaluation.Batch batch = new Linearization(terms, from, to, isTurned)::parts;
    var parts = new LinkedHashMap<String, Value>();
    PrimitiveIterator.OfInt places = IntStream.range(0, PARTS.size() * terms.size()).iterator();
    for (String part : PARTS) {
      boolean isDifference = part.equals("bending") || part.equals("peak");
      parts.put(
          part,
          value.map(
              subject,
              each ->
                  batch.number(
                      places.nextInt(),
                      isDifference ? each.measure().magnitude() : each.measure())));
    }
    return new Value.Group(parts);
  }

  /** Gauss's two points in each piece, from 0 to 1. */
  private static double station(int point) {
    int piece = point / 2;
    return (piece + 0.5 + (point % 2 - 0.5) / Math.sqrt(3)) / PIECES;
  }

  private double[] parts(Evaluation evaluation) {
    double[] start = from.apply(evaluation);
    double[] end = to.apply(evaluation);
    double[] chord = Vectors.minus(end, start);
    if (Vectors.norm(chord) == 0) {
      throw new ModelException(Location.NONE, "The two ends of this line are the same point.");
    }
    double[] along = Vectors.unit(chord);
    double[][] axes = {along, {-along[1], along[0], 0}, {0, 0, 1}};
    double[][] back = {{along[0], -along[1], 0}, {along[1], along[0], 0}, {0, 0, 1}};
    List<Evaluation.Sampler> samplers = terms.stream().map(evaluation::sampler).toList();
    var values = new double[POINTS + 1][];
    for (int point = 0; point <= POINTS; point++) {
      double[] place = point == POINTS ? end : Vectors.plus(start, station(point), chord);
      Sample sample = samplers.get(0).sample(evaluation.result(), place);
      double[] own = samplers.stream().mapToDouble(each -> each.applyAsDouble(sample)).toArray();
      values[point] = isTurned ? Axes.turn(own, axes) : own;
    }
    var parts = new double[PARTS.size()][terms.size()];
    for (int k = 0; k < terms.size(); k++) {
      boolean byRadius = isTurned && ON_SURFACE.contains(k) && start[0] + end[0] > 0;
      double[] fit = fit(values, k, s -> byRadius ? start[0] + s * chord[0] : 1);
      for (int part = 0; part < fit.length; part++) {
        parts[part][k] = fit[part];
      }
    }
    return Arrays.stream(parts)
        .flatMapToDouble(part -> Arrays.stream(isTurned ? Axes.turn(part, back) : part))
        .toArray();
  }

  /** The parts of one component, by weighted least squares. */
  private static double[] fit(double[][] values, int component, DoubleUnaryOperator weight) {
    double size = 0;
    double centre = 0;
    double membrane = 0;
    for (int point = 0; point < POINTS; point++) {
      double share = weight.applyAsDouble(station(point));
      size += share;
      centre += share * station(point);
      membrane += share * values[point][component];
    }
    centre /= size;
    membrane /= size;
    double inertia = 0;
    double moment = 0;
    for (int point = 0; point < POINTS; point++) {
      double arm = station(point) - centre;
      double share = weight.applyAsDouble(station(point));
      inertia += share * arm * arm;
      moment += share * arm * (values[point][component] - membrane);
    }
    double slope = moment / inertia;
    double bending = slope * (1 - centre);
    double end = membrane + bending;
    return new double[] {
      membrane, bending, membrane - slope * centre, end, values[POINTS][component] - end
    };
  }
}
