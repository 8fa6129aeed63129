package org.overlace.coupling.uniformstrain.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.overlace.geometry.Vectors;

/**
 * Finds the projection of a secondary edge on the primary side, as a path from face to face. Any
 * path keeps the tie exact, as long as both faces at the edge use the same. So this searches for
 * the shortest, and needs no decision that rounding could spoil.
 */
record Paths(Sheet sheet) {
  private static final double ROUNDING = 1e-9;

  /** A path is no more than this many times as long as its chord. */
  private static final double LONGEST = 4;

  private static final double LONGEST_ON_RIM = 1.6;

  /** The cosine of the sharpest turn that a faceted rim takes; any sharper is a corner. */
  private static final double CORNER = 0.4;

  /**
   * The start of a path.
   *
   * @param last its last leg; null before the first
   * @param next where the next leg begins; null once it has arrived
   * @param bound the least length of a whole path that starts so
   */
  private record Trail(
      @Nullable Trail before,
      @Nullable Leg last,
      @Nullable Spot next,
      double length,
      double bound) {
    List<Leg> legs() {
      var legs = new ArrayDeque<Leg>();
      for (Trail trail = this; trail != null && trail.last != null; trail = trail.before) {
        legs.addFirst(trail.last);
      }
      return List.copyOf(legs);
    }
  }

  /**
   * The shortest path between two spots, by the A* search; empty if there is none.
   *
   * @param normal the direction of projection
   */
  List<Leg> between(Spot from, Spot to, double[] normal) {
    double[] start = from.position();
    double[] goal = to.position();
    double[] across = Vectors.cross(Vectors.minus(goal, start), normal);
    double longest = LONGEST * Vectors.distance(start, goal) + ROUNDING * from.face().size();
    var open = new PriorityQueue<>(Comparator.comparingDouble(Trail::bound));
    var crossed = new HashSet<Long>();
    open.add(new Trail(null, null, from, 0, 0));
    while (!open.isEmpty() && open.element().bound() <= longest) {
      Trail trail = open.remove();
      Spot here = trail.next();
      if (here == null) {
        return trail.legs();
      }
      Face face = here.face();
      if (trail.last() != null && !crossed.add(face.key(here.side()))) {
        continue;
      }
      double[] position = here.position();
      if (face.equals(to.face())) {
        double length = trail.length() + Vectors.distance(position, goal);
        open.add(new Trail(trail, new Leg(here, to), null, length, length));
        continue;
      }
      for (int side = 0; side < face.sides(); side++) {
        if (!crossed.contains(face.key(side)) && sheet.across(face, side) != null) {
          Spot exit = face.on(side, crossing(face, side, start, goal, across));
          double length = trail.length() + exit.distance(position);
          double bound = length + exit.distance(goal);
          open.add(new Trail(trail, new Leg(here, exit), sheet.across(exit), length, bound));
        }
      }
    }
    return List.of();
  }

  /** Where to cross a side: in the plane of projection, unless that is the longer way. */
  private static double crossing(
      Face face, int side, double[] start, double[] goal, double[] across) {
    if (face.type().dimension() == 1) {
      return 0;
    }
    Face.Arc arc = face.arc(side);
    double constant = Vectors.dot(Vectors.minus(arc.start(), start), across);
    double linear = Vectors.dot(arc.slope(), across);
    double square = Vectors.dot(arc.bow(), across);
    double root = Math.sqrt(linear * linear - 4 * square * constant);
    double half = -(linear + Math.copySign(root, linear)) / 2;
    double[] middle = Vectors.plus(start, 0.5, Vectors.minus(goal, start));
    double[] candidates = {
      constant / half, half / square, 0, 1, face.nearestOn(side, middle).along()
    };
    double best = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (double along : candidates) {
      double[] point = arc.at(along);
      double length = Vectors.distance(start, point) + Vectors.distance(point, goal);
      if (along >= 0 && along <= 1 && length < shortest * (1 - ROUNDING)) {
        best = along;
        shortest = length;
      }
    }
    return best;
  }

  /** The path forward along the rim; empty if a spot is not on it, or if it is no short way. */
  List<Leg> alongRim(Spot from, Spot to) {
    if (!isOnRim(from) || !isOnRim(to)) {
      return List.of();
    }
    double[] start = from.position();
    double[] goal = to.position();
    double chord = Vectors.distance(start, goal);
    var legs = new ArrayList<Leg>();
    Spot entry = from;
    Spot here = from;
    double length = 0;
    while (!here.face().equals(to.face()) || here.side() != to.side()) {
      Face face = here.face();
      double[] heading = Vectors.unit(face.arc(here.side()).tangent(1));
      Spot corner = face.on(face.end(here.side()), 0);
      length += corner.distance(here.position());
      // Turn about the vertex, through the faces that meet there, to the rim's next side.
      for (Spot next = sheet.across(corner); next != null; next = sheet.across(corner)) {
        legs.add(new Leg(entry, corner));
        entry = next;
        corner = next.face().on(next.face().end(next.side()), 0);
      }
      here = corner;
      double turn = Vectors.dot(heading, Vectors.unit(here.face().arc(here.side()).tangent(0)));
      boolean isBetween = Math.min(here.distance(start), here.distance(goal)) > 1e-3 * chord;
      if (length > LONGEST_ON_RIM * chord || (isBetween && turn < CORNER)) {
        return List.of();
      }
    }
    legs.add(new Leg(entry, to));
    return legs;
  }

  private boolean isOnRim(Spot spot) {
    return spot.side() != Spot.INSIDE && sheet.across(spot) == null;
  }
}
