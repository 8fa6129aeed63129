package org.overlace.coupling.uniformstrain.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.overlace.fem.Body;
import org.overlace.geometry.Vectors;

/**
 * The part of the primary side that a closed path surrounds. No polygon is ever built: the path's
 * crossings give the number of its turns about each vertex, and by Stokes' theorem the region is a
 * signed sum of triangles. So the shadows of neighbouring faces tile the primary side exactly.
 */
final class Shadow {
  /** A leg of the loop, which runs along it or, with a sign of −1, against it. */
  private record Passage(Leg leg, int sign, boolean enters, boolean leaves) {}

  private final Sheet sheet;
  private final Map<Face, List<Passage>> passages = new LinkedHashMap<>();

  Shadow(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Adds a part of the loop, forward or backward. */
  void add(List<Leg> path, int sign) {
    for (int i = 0; i < path.size(); i++) {
      passages
          .computeIfAbsent(path.get(i).face(), key -> new ArrayList<>())
          .add(new Passage(path.get(i), sign, i > 0, i < path.size() - 1));
    }
  }

  /**
   * Adds the region, oriented as its loop is.
   *
   * @param centre a point near the middle of the loop
   * @return false if the loop surrounds a hole in the primary side, or no small region
   */
  boolean addTo(AreaVectors sums, double[] centre) {
    Sheet.Side outside = farthestVertex(centre);
    double reach = 2 * distance(outside, centre);
    var turns = new HashMap<Face, int[]>();
    var open = new ArrayDeque<>(List.of(outside.face()));
    turns.put(outside.face(), turns(outside.face(), outside.index(), 0));
    while (!open.isEmpty()) {
      Face face = open.remove();
      int[] own = Objects.requireNonNull(turns.get(face));
      integrate(face, own, sums);
      for (int side = 0; side < face.sides(); side++) {
        Sheet.Side next = sheet.across(face, side);
        int atEnd = own[face.end(side)];
        if (atEnd != 0 && (next == null || distance(next, centre) > reach)) {
          return false;
        }
        if (next != null
            && !turns.containsKey(next.face())
            && (atEnd != 0 || passages.containsKey(next.face()))) {
          turns.put(next.face(), turns(next.face(), next.index(), atEnd));
          open.add(next.face());
        }
      }
    }
    return true;
  }

  /** Of the faces that the loop passes through, the farthest vertex is outside it. */
  private Sheet.Side farthestVertex(double[] centre) {
    return passages.keySet().stream()
        .flatMap(face -> IntStream.range(0, face.sides()).mapToObj(i -> new Sheet.Side(face, i)))
        .max(Comparator.comparingDouble(side -> distance(side, centre)))
        .orElseThrow();
  }

  private static double distance(Sheet.Side side, double[] point) {
    return Vectors.distance(Vectors.point(side.face().points(), side.index()), point);
  }

  /** The loop's turns about each vertex of a face, from those about one. */
  private int[] turns(Face face, int vertex, int known) {
    var steps = new int[face.sides()];
    for (Passage passage : passages.getOrDefault(face, List.of())) {
      if (passage.enters()) {
        steps[passage.leg().from().side()] -= passage.sign();
      }
      if (passage.leaves()) {
        steps[passage.leg().to().side()] += passage.sign();
      }
    }
    var turns = new int[face.sides()];
    turns[vertex] = known;
    for (int side = vertex; face.end(side) != vertex; side = face.end(side)) {
      turns[face.end(side)] = turns[side] + steps[side];
    }
    return turns;
  }

  /** The region's boundary in a face is the loop, and the parts of the sides that it surrounds. */
  private void integrate(Face face, int[] turns, AreaVectors sums) {
    Body body = sheet.body();
    for (int side = 0; side < face.sides(); side++) {
      sums.addFan(body, face.on(side, 0), face.on(side, 1), turns[side]);
    }
    for (Passage passage : passages.getOrDefault(face, List.of())) {
      Spot from = passage.leg().from();
      Spot to = passage.leg().to();
      sums.addFan(body, from, to, passage.sign());
      if (passage.enters()) {
        sums.addFan(body, from, face.on(from.side(), 1), -passage.sign());
      }
      if (passage.leaves()) {
        sums.addFan(body, to, face.on(to.side(), 1), passage.sign());
      }
    }
  }
}
