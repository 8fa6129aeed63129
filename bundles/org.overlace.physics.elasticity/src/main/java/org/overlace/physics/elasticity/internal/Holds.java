package org.overlace.physics.elasticity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Frame;
import org.overlace.core.spi.Restraining;

/** The meaning of a {@code fix} that names a frame or holds the normal. */
final class Holds {
  static final Key<Field> RADIAL = key("ur", "The radial displacement, in a cylindrical frame.");
  static final Key<Field> TANGENTIAL =
      key("ut", "The tangential displacement, in a cylindrical frame.");
  static final Key<Field> NORMAL =
      key("normal", "The displacement along the outward normal. Zero is a frictionless support.");

  private Holds() {}

  private static Key<Field> key(String name, String description) {
    return Key.scalar(name, Dimension.LENGTH, description).optional("free");
  }

  /** The keys of the components along the three axes of a support. */
  static List<Key<Field>> components(Settings support) {
    boolean isCylindrical = support.find(Frame.KEY).filter(Frame::isCylindrical).isPresent();
    List<Key<Field>> cylindrical = List.of(RADIAL, TANGENTIAL, Elasticity.COMPONENTS.get(2));
    List<Key<Field>> others = isCylindrical ? Elasticity.COMPONENTS : cylindrical;
    for (Key<Field> key : others.subList(0, 2)) {
      if (support.has(key)) {
        String cause =
            isCylindrical
                ? "A cylindrical frame has 'ur', 'ut' and 'uz', but no '%s'."
                : "'%s' needs a cylindrical 'frame'.";
        throw new ModelException(support.location(key), cause.formatted(key.name()));
      }
    }
    return isCylindrical ? cylindrical : Elasticity.COMPONENTS;
  }

  /** The restraints of a support with these values along its axes. */
  static List<Restraining.Restraint> restraints(
      Settings support, Map<Integer, Field> values, int dimension) {
    var restraints = new ArrayList<Restraining.Restraint>();
    Frame frame = support.find(Frame.KEY).orElse(null);
    if (frame != null) {
      frame.requireFit(dimension, support.location(Frame.KEY));
      values.forEach(
          (axis, value) ->
              restraints.add(new Restraining.Restraint(x -> frame.axesAt(x)[axis], value)));
    }
    support.find(NORMAL).ifPresent(value -> restraints.add(new Restraining.Restraint(null, value)));
    return restraints;
  }
}
