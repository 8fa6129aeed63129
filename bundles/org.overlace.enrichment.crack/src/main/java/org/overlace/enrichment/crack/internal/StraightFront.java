package org.overlace.enrichment.crack.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;

/** The front of an edge crack, which fills the half plane behind it. */
record StraightFront(Frame frame) implements Front {

  @Override
  public Frame nearest(double[] position) {
    double[] tangent = frame.tangent();
    double along = Vectors.dot(Vectors.minus(position, frame.origin()), tangent);
    return new Frame(
        Vectors.plus(frame.origin(), along, tangent), frame.ahead(), frame.normal(), 0);
  }

  @Override
  public List<double[]> points(double spacing, double[] box) {
    double[] middle = nearest(Vectors.mean(box)).origin();
    int half = (int) Math.ceil(Boxes.diagonal(box) / 2 / spacing);
    return IntStream.rangeClosed(-half, half)
        .mapToObj(i -> Vectors.plus(middle, i * spacing, frame.tangent()))
        .toList();
  }

  @Override
  public double depth() {
    return Double.POSITIVE_INFINITY;
  }
}
