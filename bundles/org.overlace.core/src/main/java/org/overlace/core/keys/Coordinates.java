package org.overlace.core.keys;

import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.geometry.Vectors;

/** Reads points and directions from the values of keys. */
public final class Coordinates {
  private Coordinates() {}

  /** The three coordinates of a required vector key. */
  public static double[] of(Settings settings, Key<List<Field>> key) {
    return of(settings.get(key), settings, key);
  }

  /** The three coordinates of a row of a key's value, which must not vary in space. */
  public static double[] of(List<Field> row, Settings settings, Key<?> key) {
    var point = new double[Math.max(3, row.size())];
    for (int axis = 0; axis < row.size(); axis++) {
      if (!row.get(axis).isConstant()) {
        throw new ModelException(
            settings.location(key),
            "'" + key.name() + "' must be the same everywhere, so it cannot use x, y, z or t.");
      }
      point[axis] = row.get(axis).at(0, 0, 0, 0);
    }
    return point;
  }

  /** The unit vector along a required vector key. */
  public static double[] direction(Settings settings, Key<List<Field>> key) {
    double[] vector = of(settings, key);
    if (Vectors.norm(vector) == 0) {
      throw new ModelException(
          settings.location(key), "'" + key.name() + "' is a direction, so it cannot be zero.");
    }
    return Vectors.unit(vector);
  }
}
