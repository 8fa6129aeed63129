package org.overlace.viewer.field.internal.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Rasterises triangles into some rows of a picture. The value is interpolated and then mapped to a
 * colour at each sample. Mesh edges come from a sample's distance to its triangle's sides, so they
 * are smooth and never fight with the faces for depth.
 */
final class Band {
  /** Twice the area, in samples, of a triangle that is seen edge on. */
  static final double LEAST_AREA = 1e-6;

  /** Triangles grow by this many samples, so that rounding leaves no crack between two. */
  private static final double OVERLAP = 1e-6;

  private static final double AMBIENT = 0.58;
  private static final double EDGE_DARKNESS = 0.5;
  private static final double EDGE_HALF_WIDTH = 0.45;

  /** The edges of triangles of fewer points fade, or they would hide a fine patch's colours. */
  private static final double FADING_SIZE = 9;

  /** From the upper left, behind the eye, in the coordinates of the picture. */
  private static final Vector LIGHT = new Vector(-0.28, -0.58, 0.765);

  private final Scene scene;
  private final Frame frame;
  private final double[] corners;
  private final int width;
  private final int rows;
  private final int[] colours;
  private final float[] depths;
  private final double samplesInPoint;
  private int top;

  // The current triangle. The distance inward from side s is slopeX[s] x + slopeY[s] y + offset[s].
  private final double[] slopeX = new double[3];
  private final double[] slopeY = new double[3];
  private final double[] offset = new double[3];
  private final double[] depthRate = new double[3];
  private final double[] levelRate = new double[3];
  private final double[] lineOffset = new double[3];
  private double brightness;
  private double darkness;

  Band(Scene scene, Frame frame, double[] corners, int pixelRows) {
    this.scene = scene;
    this.frame = frame;
    this.corners = corners;
    width = frame.width() * frame.samples();
    rows = pixelRows * frame.samples();
    colours = new int[width * rows];
    depths = new float[width * rows];
    samplesInPoint = frame.density() * frame.samples();
  }

  /** Draws the triangles into the pixels from this row on. */
  void render(int firstRow, IntList triangles, int[] pixels) {
    top = firstRow * frame.samples();
    Arrays.fill(colours, scene.background());
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    for (int i = 0; i < triangles.size(); i++) {
      draw(triangles.getInt(i));
    }
    int end = Math.min(frame.height(), firstRow + rows / frame.samples());
    for (int y = firstRow; y < end; y++) {
      for (int x = 0; x < frame.width(); x++) {
        pixels[y * frame.width() + x] = mean(x, y - firstRow);
      }
    }
  }

  private int mean(int x, int y) {
    int samples = frame.samples();
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int row = y * samples; row < (y + 1) * samples; row++) {
      for (int column = x * samples; column < (x + 1) * samples; column++) {
        int colour = colours[row * width + column];
        red += colour >> 16;
        green += (colour >> 8) & 0xFF;
        blue += colour & 0xFF;
      }
    }
    int count = samples * samples;
    return ((red / count) << 16) | ((green / count) << 8) | (blue / count);
  }

  private void draw(int triangle) {
    int at = 9 * triangle;
    double highest = Math.min(corners[at + 1], Math.min(corners[at + 4], corners[at + 7]));
    double lowest = Math.max(corners[at + 1], Math.max(corners[at + 4], corners[at + 7]));
    int first = (int) Math.max(top, Math.ceil(highest - 0.5 - OVERLAP));
    int last = (int) Math.min(top + rows - 1, Math.floor(lowest - 0.5 + OVERLAP));
    if (first <= last && prepare(triangle)) {
      for (int row = first; row <= last; row++) {
        drawRow(row);
      }
    }
  }

  /** Sets the current triangle; false if it has no area to draw. */
  private boolean prepare(int triangle) {
    int at = 9 * triangle;
    double firstX = corners[at + 3] - corners[at];
    double firstY = corners[at + 4] - corners[at + 1];
    double firstZ = corners[at + 5] - corners[at + 2];
    double secondX = corners[at + 6] - corners[at];
    double secondY = corners[at + 7] - corners[at + 1];
    double secondZ = corners[at + 8] - corners[at + 2];
    double twiceArea = firstX * secondY - firstY * secondX;
    if (Math.abs(twiceArea) <= LEAST_AREA) {
      return false;
    }
    brightness =
        light(firstY * secondZ - firstZ * secondY, firstZ * secondX - firstX * secondZ, twiceArea);
    double longest = 0;
    for (int side = 0; side < 3; side++) {
      int from = at + 3 * side;
      int to = at + 3 * ((side + 1) % 3);
      int opposite = (side + 2) % 3;
      double alongX = corners[to] - corners[from];
      double alongY = corners[to + 1] - corners[from + 1];
      double length = Math.sqrt(alongX * alongX + alongY * alongY);
      double inward = Math.signum(twiceArea) / length;
      slopeX[side] = -alongY * inward;
      slopeY[side] = alongX * inward;
      offset[side] = -slopeX[side] * corners[from] - slopeY[side] * corners[from + 1];
      double height = Math.abs(twiceArea) / length;
      depthRate[side] = corners[at + 3 * opposite + 2] / height;
      levelRate[side] = scene.shading().level(3 * triangle + opposite) / height;
      boolean drawn = scene.meshEdges() && scene.surface().isMeshEdge(triangle, side);
      lineOffset[side] = drawn ? EDGE_HALF_WIDTH * samplesInPoint + 0.5 : Double.NEGATIVE_INFINITY;
      longest = Math.max(longest, length);
    }
    darkness = EDGE_DARKNESS * Math.min(1, longest / (FADING_SIZE * samplesInPoint));
    return true;
  }

  /** The normal is first turned to the eye, as a triangle may be wound either way. */
  private double light(double normalX, double normalY, double normalZ) {
    if (!scene.surface().isSolid()) {
      return 1;
    }
    double length = Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);
    double facing = normalX * LIGHT.x() + normalY * LIGHT.y() + normalZ * LIGHT.z();
    double lit = Math.max(0, Math.signum(normalZ) * facing / length);
    return Math.min(1, AMBIENT + 0.5 * lit);
  }

  private void drawRow(int row) {
    double y = row + 0.5;
    double left = 0;
    double right = width;
    for (int side = 0; side < 3; side++) {
      double atZero = slopeY[side] * y + offset[side] + OVERLAP;
      if (slopeX[side] > 0) {
        left = Math.max(left, -atZero / slopeX[side]);
      } else if (slopeX[side] < 0) {
        right = Math.min(right, -atZero / slopeX[side]);
      } else if (atZero < 0) {
        return;
      }
    }
    int last = (int) Math.floor(right - 0.5);
    for (int column = (int) Math.ceil(left - 0.5); column <= last; column++) {
      drawSample((row - top) * width + column, column + 0.5, y);
    }
  }

  private void drawSample(int sample, double x, double y) {
    double first = slopeX[0] * x + slopeY[0] * y + offset[0];
    double second = slopeX[1] * x + slopeY[1] * y + offset[1];
    double third = slopeX[2] * x + slopeY[2] * y + offset[2];
    float depth = (float) (first * depthRate[0] + second * depthRate[1] + third * depthRate[2]);
    if (depth <= depths[sample]) {
      return;
    }
    depths[sample] = depth;
    int colour =
        ColourMap.colour(first * levelRate[0] + second * levelRate[1] + third * levelRate[2]);
    double line =
        larger(lineOffset[0] - first, larger(lineOffset[1] - second, lineOffset[2] - third));
    double shade = line <= 0 ? brightness : brightness * (1 - darkness * Math.min(1, line));
    int factor = (int) (256 * shade);
    int redAndBlue = (((colour & 0xFF00FF) * factor) >>> 8) & 0xFF00FF;
    colours[sample] = redAndBlue | ((((colour & 0xFF00) * factor) >>> 8) & 0xFF00);
  }

  /** Unlike Math.max, it spends no time on signed zeros and on what is not a number. */
  private static double larger(double one, double other) {
    return one > other ? one : other;
  }
}
