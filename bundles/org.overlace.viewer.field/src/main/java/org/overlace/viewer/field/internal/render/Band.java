package org.overlace.viewer.field.internal.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Rasterises triangles into some rows of a picture. A value is interpolated first and then mapped
 * to a colour, at each sample. Mesh edges follow in a second pass, and darken the faces under them.
 */
final class Band {
  /** Triangles grow by this many samples, so that rounding leaves no crack between two. */
  private static final double OVERLAP = 1e-6;

  private static final double AMBIENT = 0.58;
  private static final double DIFFUSE = 0.5;

  /** From the upper left, behind the eye, in the coordinates of the picture. */
  private static final Vector LIGHT = new Vector(-0.28, -0.58, 0.765);

  private static final double EDGE_DARKNESS = 0.5;
  private static final double EDGE_HALF_WIDTH = 0.4;

  /** An edge still shows when it is this many samples behind a face. */
  private static final double EDGE_LIFT = 0.3;

  /** The edges of triangles of fewer points fade, or they would hide a fine patch's colours. */
  private static final double FADING_SIZE = 9;

  private final Scene scene;
  private final Frame frame;
  private final int width;
  private final int rows;
  private final int[] colours;
  private final float[] depths;
  private final float[] ink;
  private final Triangle triangle;
  private final Plane level = new Plane();
  private final Plane along = new Plane();
  private int top;

  // What clipping has left of the current row.
  private double left;
  private double right;

  Band(Scene scene, Frame frame, double[] corners, int pixelRows) {
    this.scene = scene;
    this.frame = frame;
    triangle = new Triangle(corners);
    width = frame.width() * frame.samples();
    rows = pixelRows * frame.samples();
    colours = new int[width * rows];
    depths = new float[width * rows];
    ink = new float[width * rows];
  }

  /** How many samples an edge reaches to either side. */
  static double edgeReach(Frame frame) {
    return EDGE_HALF_WIDTH * frame.density() * frame.samples() + 0.5;
  }

  /** Draws the triangles into the pixels from this row on. */
  void render(int firstRow, IntList triangles, int[] pixels) {
    top = firstRow * frame.samples();
    Arrays.fill(colours, scene.background());
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    Arrays.fill(ink, 0);
    for (int i = 0; i < triangles.size(); i++) {
      drawFace(triangles.getInt(i));
    }
    for (int i = 0; scene.meshEdges() && i < triangles.size(); i++) {
      drawEdges(triangles.getInt(i));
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
      for (int at = row * width + x * samples; at < row * width + (x + 1) * samples; at++) {
        int colour = ink[at] > 0 ? dimmed(colours[at], 1 - ink[at]) : colours[at];
        red += colour >> 16;
        green += (colour >> 8) & 0xFF;
        blue += colour & 0xFF;
      }
    }
    int count = samples * samples;
    return ((red / count) << 16) | ((green / count) << 8) | (blue / count);
  }

  private static int dimmed(int colour, double brightness) {
    int factor = (int) (256 * brightness);
    int redAndBlue = (((colour & 0xFF00FF) * factor) >>> 8) & 0xFF00FF;
    return redAndBlue | ((((colour & 0xFF00) * factor) >>> 8) & 0xFF00);
  }

  private void drawFace(int index) {
    if (!triangle.set(index)) {
      return;
    }
    Shading shading = scene.shading();
    triangle.interpolate(
        shading.level(3 * index),
        shading.level(3 * index + 1),
        shading.level(3 * index + 2),
        level);
    double lit = AMBIENT + DIFFUSE * Math.max(0, triangle.facing(LIGHT));
    double brightness = scene.surface().isSolid() ? Math.min(1, lit) : 1;
    double highest = Math.min(triangle.y(0), Math.min(triangle.y(1), triangle.y(2)));
    double lowest = Math.max(triangle.y(0), Math.max(triangle.y(1), triangle.y(2)));
    int last = lastRow(lowest + OVERLAP);
    for (int row = firstRow(highest - OVERLAP); row <= last; row++) {
      double y = row + 0.5;
      left = 0;
      right = width;
      for (Plane side : triangle.sides) {
        clip(side, y, -OVERLAP, Double.POSITIVE_INFINITY);
      }
      for (int column = (int) Math.ceil(left - 0.5); column + 0.5 <= right; column++) {
        int at = (row - top) * width + column;
        float depth = (float) triangle.depth.at(column + 0.5, y);
        if (depth > depths[at]) {
          depths[at] = depth;
          colours[at] = dimmed(ColourMap.colour(level.at(column + 0.5, y)), brightness);
        }
      }
    }
  }

  private void drawEdges(int index) {
    if (!triangle.set(index)) {
      return;
    }
    double longest =
        Math.max(triangle.lengths[0], Math.max(triangle.lengths[1], triangle.lengths[2]));
    double fading = FADING_SIZE * frame.density() * frame.samples();
    for (int side = 0; side < 3; side++) {
      if (scene.surface().isMeshEdge(index, side)) {
        drawEdge(side, EDGE_DARKNESS * Math.min(1, longest / fading));
      }
    }
  }

  /**
   * The stripe lies in its triangle's plane, and so does not fight with the face for depth. Where
   * that plane is steep, the stripe is kept near the edge, or a hidden one would poke through.
   */
  private void drawEdge(int side, double darkness) {
    double reach = edgeReach(frame);
    double length = triangle.lengths[side];
    double x0 = triangle.x(side);
    double y0 = triangle.y(side);
    double y1 = triangle.y(side + 1);
    double z0 = triangle.z(side);
    double climb = (triangle.z(side + 1) - z0) / length;
    along.setDistance((triangle.x(side + 1) - x0) / length, (y1 - y0) / length, x0, y0);
    Plane across = triangle.sides[side];
    int last = lastRow(Math.max(y0, y1) + reach);
    for (int row = firstRow(Math.min(y0, y1) - reach); row <= last; row++) {
      double y = row + 0.5;
      left = 0;
      right = width;
      clip(across, y, -reach, reach);
      clip(along, y, -OVERLAP, length + OVERLAP);
      for (int column = (int) Math.ceil(left - 0.5); column + 0.5 <= right; column++) {
        int at = (row - top) * width + column;
        double x = column + 0.5;
        double depth = Math.min(triangle.depth.at(x, y), z0 + climb * along.at(x, y) + 2 * reach);
        if (depths[at] > Float.NEGATIVE_INFINITY && depth + EDGE_LIFT >= depths[at]) {
          double cover = Math.min(1, reach - Math.abs(across.at(x, y)));
          ink[at] = Math.max(ink[at], (float) (darkness * cover));
        }
      }
    }
  }

  private int firstRow(double y) {
    return (int) Math.max(top, Math.ceil(y - 0.5));
  }

  private int lastRow(double y) {
    return (int) Math.min(top + rows - 1, Math.floor(y - 0.5));
  }

  /** Narrows the current row to where a function lies between two bounds. */
  private void clip(Plane plane, double y, double least, double most) {
    double atZero = plane.at(0, y);
    if (plane.slopeX != 0) {
      boolean rises = plane.slopeX > 0;
      left = Math.max(left, ((rises ? least : most) - atZero) / plane.slopeX);
      right = Math.min(right, ((rises ? most : least) - atZero) / plane.slopeX);
    } else if (atZero < least || atZero > most) {
      right = 0;
    }
  }
}
