package org.overlace.viewer.field.internal.render;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.overlace.runtime.Work;

/** Draws a scene with a depth buffer, in bands of rows that share nothing. */
public final class Renderer {
  private static final int BAND_ROWS = 32;

  private Renderer() {}

  public static Picture render(Scene scene, Frame frame, Work work) {
    double[] corners = project(scene, frame);
    int[] pixels = new int[frame.width() * frame.height()];
    int bands = (frame.height() + BAND_ROWS - 1) / BAND_ROWS;
    IntArrayList[] triangles = sortIntoBands(corners, bands, frame);
    work.forEach(
        bands,
        () -> new Band(scene, frame, corners, BAND_ROWS),
        (band, index) -> band.render(index * BAND_ROWS, triangles[index], pixels));
    return new Picture(frame.width(), pixels, isPeakVisible(scene, frame, corners));
  }

  /** The corners in samples, as {@link Camera#project} gives them. */
  private static double[] project(Scene scene, Frame frame) {
    Camera camera = scene.camera();
    double width = (double) frame.width() * frame.samples();
    double height = (double) frame.height() * frame.samples();
    double scale = camera.scale(width, height);
    Vector right = camera.right();
    Vector up = camera.up();
    Vector toward = camera.toward();
    double[] points = scene.surface().points();
    double[] corners = new double[9 * scene.surface().triangleCount()];
    for (int at = 0; at < corners.length; at += 3) {
      double x = scale * (points[at] - camera.target().x());
      double y = scale * (points[at + 1] - camera.target().y());
      double z = scale * (points[at + 2] - camera.target().z());
      corners[at] = width / 2 + x * right.x() + y * right.y() + z * right.z();
      corners[at + 1] = height / 2 - (x * up.x() + y * up.y() + z * up.z());
      corners[at + 2] = x * toward.x() + y * toward.y() + z * toward.z();
    }
    return corners;
  }

  private static IntArrayList[] sortIntoBands(double[] corners, int bands, Frame frame) {
    var triangles = new IntArrayList[bands];
    Arrays.setAll(triangles, band -> new IntArrayList());
    double reach = Band.edgeReach(frame);
    double rows = (double) BAND_ROWS * frame.samples();
    for (int at = 0; at < corners.length; at += 9) {
      double top = Math.min(corners[at + 1], Math.min(corners[at + 4], corners[at + 7]));
      double bottom = Math.max(corners[at + 1], Math.max(corners[at + 4], corners[at + 7]));
      int last = (int) Math.min(bands - 1, Math.floor((bottom + reach) / rows));
      for (int band = (int) Math.max(0, (top - reach) / rows); band <= last; band++) {
        triangles[band].add(at / 9);
      }
    }
    return triangles;
  }

  /** Casts a ray, as the depth of the nearest sample would be wrong on a steep face. */
  private static boolean isPeakVisible(Scene scene, Frame frame, double[] corners) {
    if (scene.shading().isConstant()) {
      return false;
    }
    Vector peak = Vector.at(corners, scene.shading().peak());
    double scale = scene.camera().scale(frame.width(), frame.height()) * frame.samples();
    double inFront = peak.z() + 1e-3 * scale * scene.surface().size();
    for (int at = 0; at < corners.length; at += 9) {
      double first = twiceArea(corners, at + 3, at + 6, peak);
      double second = twiceArea(corners, at + 6, at, peak);
      double third = twiceArea(corners, at, at + 3, peak);
      double whole = first + second + third;
      boolean covers = first * whole >= 0 && second * whole >= 0 && third * whole >= 0;
      if (covers && Math.abs(whole) > Triangle.LEAST_AREA) {
        double depth =
            (first * corners[at + 2] + second * corners[at + 5] + third * corners[at + 8]) / whole;
        if (depth > inFront) {
          return false;
        }
      }
    }
    return true;
  }

  private static double twiceArea(double[] corners, int from, int to, Vector point) {
    return (corners[to] - corners[from]) * (point.y() - corners[from + 1])
        - (corners[to + 1] - corners[from + 1]) * (point.x() - corners[from]);
  }
}
