package org.overlace.render;

import java.util.Arrays;

/** Finds the nearest triangle at each sample in some rows of a picture. Nothing is coloured yet. */
final class Raster {
  /** Twice the area, in samples, of a triangle that is seen edge on. */
  static final double LEAST_AREA = 1e-9;

  /** Of faces this near in depth the later wins, so that a patch lies on its base. */
  static final float TIE = 0.01f;

  static final int NOTHING = -1;

  /** Triangles grow by this many samples, so that rounding leaves no crack between two. */
  private static final float OVERLAP = 1e-3f;

  /** In a narrower triangle, testing each sample is quicker than finding where a row starts. */
  private static final int NARROW = 6;

  final int width;
  final int top;
  final int bottom;
  final int[] nearest;
  final float[] depths;

  // What is left of the current row.
  private double left;
  private double right;

  /** The rows from the top up to, but without, the bottom. */
  Raster(int width, int top, int bottom) {
    this.width = width;
    this.top = top;
    this.bottom = bottom;
    nearest = new int[width * (bottom - top)];
    depths = new float[nearest.length];
  }

  /** Draws a surface afresh. Of a closed one, only the faces towards the eye are needed. */
  void draw(Projection projection, boolean isClosed) {
    Arrays.fill(nearest, NOTHING);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    float[] places = projection.places;
    int[] triangles = projection.triangles;
    for (int at = 0; at < triangles.length; at += 3) {
      int a = 3 * triangles[at];
      int b = 3 * triangles[at + 1];
      int c = 3 * triangles[at + 2];
      int firstRow = first(least(places[a + 1], places[b + 1], places[c + 1]), top);
      int lastRow = last(most(places[a + 1], places[b + 1], places[c + 1]), bottom - 1);
      if (firstRow <= lastRow) {
        int firstColumn = first(least(places[a], places[b], places[c]), 0);
        int lastColumn = last(most(places[a], places[b], places[c]), width - 1);
        if (firstColumn <= lastColumn) {
          fill(projection, at / 3, isClosed, firstRow, lastRow, firstColumn, lastColumn);
        }
      }
    }
  }

  // Math.min and Math.ceil take care of NaN and of zero's sign, which costs a third of a frame.
  private static float least(float a, float b, float c) {
    float lesser = a < b ? a : b;
    return lesser < c ? lesser : c;
  }

  private static float most(float a, float b, float c) {
    float greater = a > b ? a : b;
    return greater > c ? greater : c;
  }

  /** The first sample whose middle is past a coordinate. */
  private static int first(float from, int least) {
    return Math.max(least, (int) (from + (0.5f - OVERLAP)));
  }

  private static int last(float to, int most) {
    return to < 0 ? -1 : Math.min(most + 1, (int) (to + (0.5f + OVERLAP))) - 1;
  }

  private void fill(
      Projection projection,
      int triangle,
      boolean isClosed,
      int firstRow,
      int lastRow,
      int firstColumn,
      int lastColumn) {
    float[] places = projection.places;
    int a = 3 * projection.triangles[3 * triangle];
    int b = 3 * projection.triangles[3 * triangle + 1];
    int c = 3 * projection.triangles[3 * triangle + 2];
    double toSecondX = (double) places[b] - places[a];
    double toSecondY = (double) places[b + 1] - places[a + 1];
    double toThirdX = (double) places[c] - places[a];
    double toThirdY = (double) places[c + 1] - places[a + 1];
    double twiceArea = toSecondX * toThirdY - toSecondY * toThirdX;
    if (Math.abs(twiceArea) < LEAST_AREA || (isClosed && twiceArea > 0)) {
      return;
    }
    // The weights of the second and third corners are linear on the picture.
    double inverse = 1 / twiceArea;
    double secondRate = toThirdY * inverse;
    double thirdRate = -toSecondY * inverse;
    double slack =
        Math.min(
            0.5,
            OVERLAP
                * (Math.abs(toSecondX)
                    + Math.abs(toSecondY)
                    + Math.abs(toThirdX)
                    + Math.abs(toThirdY))
                * Math.abs(inverse));
    double toSecondZ = places[b + 2] - places[a + 2];
    double toThirdZ = places[c + 2] - places[a + 2];
    double x = 0.5 - places[a];
    for (int row = firstRow; row <= lastRow; row++) {
      double y = row + 0.5 - places[a + 1];
      double secondAtZero = x * secondRate - y * toThirdX * inverse;
      double thirdAtZero = x * thirdRate + y * toSecondX * inverse;
      left = firstColumn;
      right = lastColumn;
      if (lastColumn - firstColumn > NARROW) {
        narrow(secondAtZero + slack, secondRate);
        narrow(thirdAtZero + slack, thirdRate);
        narrow(1 - secondAtZero - thirdAtZero + slack, -secondRate - thirdRate);
      }
      for (int column = (int) left; column <= right; column++) {
        double second = secondAtZero + column * secondRate;
        double third = thirdAtZero + column * thirdRate;
        if (second >= -slack && third >= -slack && second + third <= 1 + slack) {
          keep(
              (row - top) * width + column,
              triangle,
              (float) (places[a + 2] + second * toSecondZ + third * toThirdZ));
        }
      }
    }
  }

  private void keep(int sample, int triangle, float depth) {
    if (depth >= depths[sample] - TIE) {
      depths[sample] = depth;
      nearest[sample] = triangle;
    }
  }

  /** Narrows the current row to where a linear function is not negative. */
  private void narrow(double atZero, double rate) {
    if (rate > 0) {
      left = Math.max(left, -atZero / rate);
    } else if (rate < 0) {
      right = Math.min(right, -atZero / rate);
    }
  }
}
