package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.overlace.fem.Body;
import org.overlace.geometry.Vectors;

/**
 * Replaces each secondary face by its projection on the primary side, and the ruled surfaces that
 * join the two. The area vectors of the new surfaces less those of the face are the paper's B̂ − B.
 */
final class Replacement {
  private final Footing footing;
  private final Body secondary;
  private final Body primary;
  private final Paths paths;
  private final Predicate<Sheet.Side> closesRim;

  /**
   * Prepares to replace faces.
   *
   * @param closesRim whether a side on the rim gets its ruled surface; a cell needs them all
   */
  Replacement(Footing footing, Predicate<Sheet.Side> closesRim) {
    this.closesRim = closesRim;
    this.footing = footing;
    secondary = footing.secondary().body();
    primary = footing.primary().body();
    paths = new Paths(footing.primary());
  }

  /** Adds the change for one face, and says whether the face has a whole projection. */
  boolean add(Face face, AreaVectors sums) {
    return switch (face.type().dimension()) {
      case 0 -> true;
      case 1 -> addLine(face, sums);
      default -> addSurface(face, sums);
    };
  }

  private boolean isClosed(Face face, int side) {
    return footing.secondary().across(face, side) != null
        || closesRim.test(new Sheet.Side(face, side));
  }

  private boolean addLine(Face face, AreaVectors sums) {
    Spot start = footing.foot(face.nodes()[0]);
    Spot end = footing.foot(face.nodes()[1]);
    List<Leg> path = paths.between(start, end, new double[3]);
    sums.addStretch(secondary, new Leg(face.on(0, 0), face.on(1, 0)), -1);
    if (isClosed(face, 0)) {
      sums.addLink(secondary, face.on(0, 0), primary, start);
    }
    path.forEach(leg -> sums.addStretch(primary, leg, 1));
    if (isClosed(face, 1)) {
      sums.addLink(primary, end, secondary, face.on(1, 0));
    }
    return !path.isEmpty();
  }

  private boolean addSurface(Face face, AreaVectors sums) {
    var shadow = new Shadow(footing.primary());
    for (int side = 0; side < face.sides(); side++) {
      Sheet.Side other = footing.secondary().across(face, side);
      // Both faces at an edge go the same way along it. On the rim, that is the primary's way.
      boolean isForward = other != null && face.nodes()[side] < face.nodes()[face.end(side)];
      Spot from = footing.foot(face.nodes()[isForward ? side : face.end(side)]);
      Spot to = footing.foot(face.nodes()[isForward ? face.end(side) : side]);
      List<Leg> path = other == null ? paths.alongRim(from, to) : List.of();
      if (path.isEmpty()) {
        double[] normal =
            Vectors.plus(face.normal(), 1, (other == null ? face : other.face()).normal());
        path = paths.between(from, to, normal);
      }
      if (path.isEmpty()) {
        return false;
      }
      sums.addFan(secondary, face.on(side, 0), face.on(side, 1), -1);
      if (isClosed(face, side)) {
        addRuled(face, side, isForward, path, sums);
      }
      shadow.add(path, isForward ? 1 : -1);
    }
    return shadow.addTo(sums, face.centre().position());
  }

  /** Each leg is joined to the same share of the edge as it has of the path. */
  private void addRuled(Face face, int side, boolean isForward, List<Leg> path, AreaVectors sums) {
    double[] lengths = path.stream().mapToDouble(Leg::length).toArray();
    double whole = Arrays.stream(lengths).sum();
    double done = 0;
    Spot from = face.on(side, isForward ? 0 : 1);
    for (int i = 0; i < lengths.length; i++) {
      done = i == lengths.length - 1 ? 1 : done + (whole == 0 ? 0 : lengths[i] / whole);
      Spot to = face.on(side, isForward ? done : 1 - done);
      sums.addRuled(secondary, new Leg(from, to), primary, path.get(i), isForward ? 1 : -1);
      from = to;
    }
  }
}
