package org.overlace.coupling.uniformstrain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.fem.Body;
import org.overlace.geometry.BoxTree;
import org.overlace.geometry.Boxes;

/** The faces of one side of a seam, with their neighbours and their rim. */
final class Sheet {
  /** A side of a face. */
  record Side(Face face, int index) {}

  private final Body body;
  private final List<Face> faces;
  private final Map<Long, List<Side>> sides = new HashMap<>();
  private final List<Side> rim = new ArrayList<>();
  private final BoxTree faceTree;
  private final BoxTree rimTree;

  Sheet(Body body, int[] facets) {
    this.body = body;
    faces = Arrays.stream(facets).mapToObj(facet -> new Face(body, facet)).toList();
    List<Side> all =
        faces.stream()
            .flatMap(face -> IntStream.range(0, face.sides()).mapToObj(i -> new Side(face, i)))
            .toList();
    for (Side side : all) {
      sides.computeIfAbsent(side.face().key(side.index()), key -> new ArrayList<>(2)).add(side);
    }
    all.stream().filter(side -> across(side.face(), side.index()) == null).forEach(rim::add);
    faceTree = tree(faces);
    rimTree = tree(rim.stream().map(Side::face).toList());
  }

  private static BoxTree tree(List<Face> members) {
    var boxes = new double[6 * members.size()];
    for (int i = 0; i < members.size(); i++) {
      Face face = members.get(i);
      // A quadratic face may bulge past its nodes.
      double margin = face.type().degree() == 2 ? 0.1 * face.size() : 0;
      System.arraycopy(Boxes.grown(Boxes.around(face.points()), margin), 0, boxes, 6 * i, 6);
    }
    return new BoxTree(boxes);
  }

  Body body() {
    return body;
  }

  List<Face> faces() {
    return faces;
  }

  List<Side> rim() {
    return rim;
  }

  /** The same side of the neighbouring face; null on the rim. */
  @Nullable Side across(Face face, int side) {
    List<Side> both = Objects.requireNonNull(sides.get(face.key(side)));
    if (both.size() != 2) {
      return null;
    }
    return both.get(0).face().equals(face) ? both.get(1) : both.get(0);
  }

  /** The same place as a spot on a side, in the neighbouring face; null on the rim. */
  @Nullable Spot across(Spot spot) {
    Side other = across(spot.face(), spot.side());
    return other == null ? null : other.face().on(other.index(), 1 - spot.along());
  }

  Spot nearest(double[] point) {
    int index =
        faceTree.nearest(
            point, Double.POSITIVE_INFINITY, i -> faces.get(i).nearest(point).distance(point));
    return faces.get(index).nearest(point);
  }

  /** The nearest spot of the rim within reach. */
  @Nullable Spot nearestOnRim(double[] point, double reach) {
    int index = rimTree.nearest(point, reach, i -> nearestOnRim(i, point).distance(point));
    return index < 0 ? null : nearestOnRim(index, point);
  }

  private Spot nearestOnRim(int index, double[] point) {
    return rim.get(index).face().nearestOn(rim.get(index).index(), point);
  }

  /** Whether it has the same rim as another sheet, or both are closed. */
  boolean sharesRimWith(Sheet other) {
    return hasRimOn(other) && other.hasRimOn(this);
  }

  private boolean hasRimOn(Sheet other) {
    for (Side side : rim) {
      for (double along = 0; along <= 1; along += 0.25) {
        double[] point = side.face().on(side.index(), along).position();
        if (other.nearestOnRim(point, 1e-9 * side.face().size()) == null) {
          return false;
        }
      }
    }
    return true;
  }
}
