package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.overlace.fem.Body;
import org.overlace.fem.Rule;
import org.overlace.geometry.Vectors;

/** For each function φ, the integral of φ n over some oriented surfaces, or of r φ n if radial. */
final class AreaVectors {
  private final SortedMap<Integer, double[]> vectors = new TreeMap<>();
  private final boolean isRadial;

  AreaVectors(boolean isRadial) {
    this.isRadial = isRadial;
  }

  /** What the integrand is multiplied by at a point. */
  double weight(double[] position) {
    return isRadial ? position[0] : 1;
  }

  /** The vector of a function, to be added to. */
  double[] of(int function) {
    return vectors.computeIfAbsent(function, key -> new double[3]);
  }

  /** The vectors of some nodes of a body, to be added to. */
  double[][] of(Body body, int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> of(body.firstFunction() + node))
        .toArray(double[][]::new);
  }

  SortedMap<Integer, double[]> all() {
    return vectors;
  }

  /** Adds one quadrature point to the vectors of some shape functions. */
  static void add(double[][] targets, double[] shapes, double weight, double[] area) {
    for (int i = 0; i < targets.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        targets[i][axis] += weight * shapes[i] * area[axis];
      }
    }
  }

  /**
   * Adds the triangle from a face's centre to two spots, which is straight in reference
   * coordinates. It counts as positive if it turns as the face does.
   */
  void addFan(Body body, Spot from, Spot to, int factor) {
    Face face = from.face();
    Spot apex = face.centre();
    double[] first = {from.xi() - apex.xi(), from.eta() - apex.eta()};
    double[] second = {to.xi() - apex.xi(), to.eta() - apex.eta()};
    double measure = factor * (first[0] * second[1] - first[1] * second[0]) / 2;
    if (measure == 0) {
      return;
    }
    Rule rule = Rule.onSimplex(2, 3 * face.totalDegree() - 2);
    double[][] targets = of(body, face.nodes());
    var point = new FacePoint(face);
    var area = new double[3];
    for (int i = 0; i < rule.size(); i++) {
      double s = rule.points()[3 * i];
      double t = rule.points()[3 * i + 1];
      point.moveTo(
          apex.xi() + s * first[0] + t * second[0], apex.eta() + s * first[1] + t * second[1]);
      cross(point.alongXi(), point.alongEta(), area);
      add(targets, point.shapes(), measure * rule.weights()[i], area);
    }
  }

  /** Adds a stretch of a line in the plane, whose normal is its direction turned clockwise. */
  void addStretch(Body body, Leg leg, int factor) {
    Rule rule = Rule.onSimplex(1, 3 * leg.face().totalDegree() - 1);
    double[][] targets = of(body, leg.face().nodes());
    var point = new FacePoint(leg.face());
    var velocity = new double[3];
    for (int i = 0; i < rule.size(); i++) {
      point.moveBetween(leg.from(), leg.to(), share(rule, i));
      point.velocity(leg.from(), leg.to(), velocity);
      add(
          targets,
          point.shapes(),
          factor * rule.weights()[i] * weight(point.position()),
          clockwise(velocity));
    }
  }

  /**
   * Adds the ruled surface between two legs. Its boundary runs forward along the first, and back
   * along the second.
   */
  void addRuled(Body firstBody, Leg first, Body secondBody, Leg second, int factor) {
    int degree = Math.max(first.face().type().degree(), second.face().totalDegree());
    Rule along = Rule.onSimplex(1, 3 * degree - 1);
    Rule across = Rule.onSimplex(1, 2);
    double[][] nearTargets = of(firstBody, first.face().nodes());
    double[][] farTargets = of(secondBody, second.face().nodes());
    var near = new FacePoint(first.face());
    var far = new FacePoint(second.face());
    var nearVelocity = new double[3];
    var farVelocity = new double[3];
    var ruling = new double[3];
    var velocity = new double[3];
    var area = new double[3];
    for (int i = 0; i < along.size(); i++) {
      near.moveBetween(first.from(), first.to(), share(along, i));
      far.moveBetween(second.from(), second.to(), share(along, i));
      near.velocity(first.from(), first.to(), nearVelocity);
      far.velocity(second.from(), second.to(), farVelocity);
      for (int k = 0; k < across.size(); k++) {
        double share = share(across, k);
        for (int axis = 0; axis < 3; axis++) {
          ruling[axis] = far.position()[axis] - near.position()[axis];
          velocity[axis] = (1 - share) * nearVelocity[axis] + share * farVelocity[axis];
        }
        cross(velocity, ruling, area);
        double weight = factor * along.weights()[i] * across.weights()[k];
        add(nearTargets, near.shapes(), weight * (1 - share), area);
        add(farTargets, far.shapes(), weight * share, area);
      }
    }
  }

  /** Adds the straight line in the plane from one spot to another. */
  void addLink(Body fromBody, Spot from, Body toBody, Spot to) {
    FacePoint start = new FacePoint(from.face()).moveTo(from);
    FacePoint end = new FacePoint(to.face()).moveTo(to);
    double[] area = clockwise(Vectors.minus(end.position(), start.position()));
    double near = weight(start.position());
    double far = weight(end.position());
    add(of(fromBody, from.face().nodes()), start.shapes(), near / 3 + far / 6, area);
    add(of(toBody, to.face().nodes()), end.shapes(), near / 6 + far / 3, area);
  }

  private static double share(Rule line, int point) {
    return (line.points()[3 * point] + 1) / 2;
  }

  private static double[] clockwise(double[] direction) {
    return new double[] {direction[1], -direction[0], 0};
  }

  private static void cross(double[] a, double[] b, double[] product) {
    product[0] = a[1] * b[2] - a[2] * b[1];
    product[1] = a[2] * b[0] - a[0] * b[2];
    product[2] = a[0] * b[1] - a[1] * b[0];
  }
}
