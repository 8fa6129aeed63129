package org.overlace.coupling.uniformstrain.internal;

/** A point that moves over one face. Its arrays are lent until it moves again. */
final class FacePoint {
  private final Face face;
  private final double[] reference = new double[3];
  private final double[] shapes;
  private final double[] slopes;
  private final double[] position = new double[3];
  private final double[] alongXi = new double[3];
  private final double[] alongEta = new double[3];

  FacePoint(Face face) {
    this.face = face;
    shapes = new double[face.nodes().length];
    slopes = new double[3 * shapes.length];
  }

  FacePoint moveTo(Spot spot) {
    return moveTo(spot.xi(), spot.eta());
  }

  /** Goes a share of the way along a line that is straight in reference coordinates. */
  FacePoint moveBetween(Spot from, Spot to, double share) {
    return moveTo(
        from.xi() + share * (to.xi() - from.xi()), from.eta() + share * (to.eta() - from.eta()));
  }

  FacePoint moveTo(double xi, double eta) {
    reference[0] = xi;
    reference[1] = eta;
    face.type().shapes(reference, shapes, slopes);
    double[] points = face.points();
    for (int axis = 0; axis < 3; axis++) {
      double offset = 0;
      alongXi[axis] = 0;
      alongEta[axis] = 0;
      // Measured from the first node, a face far from the origin keeps its digits.
      for (int node = 1; node < shapes.length; node++) {
        double coordinate = points[3 * node + axis] - points[axis];
        offset += coordinate * shapes[node];
        alongXi[axis] += coordinate * slopes[3 * node];
        alongEta[axis] += coordinate * slopes[3 * node + 1];
      }
      position[axis] = points[axis] + offset;
    }
    return this;
  }

  double[] shapes() {
    return shapes;
  }

  double[] position() {
    return position;
  }

  double[] alongXi() {
    return alongXi;
  }

  double[] alongEta() {
    return alongEta;
  }

  /** Fills the rate of the position with the share of {@link #moveBetween}. */
  void velocity(Spot from, Spot to, double[] velocity) {
    for (int axis = 0; axis < 3; axis++) {
      velocity[axis] =
          alongXi[axis] * (to.xi() - from.xi()) + alongEta[axis] * (to.eta() - from.eta());
    }
  }
}
