package org.overlace.enrichment.levelset.internal.front;

import org.overlace.core.keys.Field;
import org.overlace.geometry.CellPoint;

/** A level set that is asked for in a known cell. It is called from many threads. */
public interface CellField {
  double value(CellPoint point);

  double[] gradient(CellPoint point);

  static CellField of(Field field) {
    if (field instanceof CellField own) {
      return own;
    }
    return new CellField() {
      @Override
      public double value(CellPoint point) {
        return field.at(point.position());
      }

      @Override
      public double[] gradient(CellPoint point) {
        var gradient = new double[3];
        field.gradient(point.position(), gradient);
        return gradient;
      }
    };
  }
}
