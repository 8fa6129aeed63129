package org.overlace.render;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.overlace.runtime.Work;

/** A field in colours on the structure, with its legend and its labels. */
public final class FieldScene implements Scene {
  /** Labels would hide most of a smaller picture. */
  private static final int LEAST_AREA = 150;

  private final Coat coat;
  private final Extent extent;
  private final boolean meshEdges;
  private final ColourBar legend;
  private final List<FieldLabels.Label> labels;

  FieldScene(
      Coat coat,
      Extent extent,
      boolean meshEdges,
      ColourBar legend,
      List<FieldLabels.Label> labels) {
    this.coat = coat;
    this.extent = extent;
    this.meshEdges = meshEdges;
    this.legend = legend;
    this.labels = labels;
  }

  @Override
  public Extent extent() {
    return extent;
  }

  /** What the field spans on the parts that are shown. */
  public Interval extremes() {
    return legend.extremes();
  }

  /** What the probe says, if there is one on a part that is shown. */
  public List<String> probeLines() {
    return labels.stream()
        .filter(FieldLabels.Label::isProbe)
        .flatMap(label -> label.lines().stream())
        .toList();
  }

  @Override
  public Frame area(Frame frame) {
    return frame.narrowed(legend.width(frame));
  }

  @Override
  public BufferedImage draw(Camera camera, Frame frame, Work work) {
    Frame area = area(frame);
    BufferedImage image = Pen.blank(frame);
    var renderer = new Renderer(List.of(coat), extent.isSolid(), camera, area, work);
    renderer.draw(meshEdges, image, work);
    var pen = new Pen(image, frame);
    legend.draw(pen);
    pen.keepWithin(area);
    if (extent.isSolid()) {
      Triad.draw(pen, camera, area);
    }
    if (Math.min(area.width(), area.height()) < LEAST_AREA) {
      return image;
    }
    var callouts = new Callouts(pen, area);
    for (FieldLabels.Label label : labels) {
      Vector place = camera.project(label.place(), area.width(), area.height());
      boolean isBehind = renderer.hides(place);
      var lines = new ArrayList<>(label.lines());
      lines.set(
          0, lines.get(0) + (label.isCutAway() ? " (cut away)" : isBehind ? " (behind)" : ""));
      callouts.draw(place, lines);
    }
    return image;
  }

  /** What a picture shows at a place, in points from its upper left corner. */
  public Optional<Probe> probe(Camera camera, Frame frame, double x, double y, Work work) {
    Frame area = area(frame);
    if (x > area.width()) {
      return Optional.empty();
    }
    return new Projection(coat, camera, area, work)
        .cast(x * area.fineness(), y * area.fineness())
        .map(this::probe);
  }

  private Probe probe(Projection.Hit hit) {
    Surface surface = coat.surface();
    int[] corners =
        Arrays.copyOfRange(surface.triangles(), 3 * hit.triangle(), 3 * hit.triangle() + 3);
    Vector start = Vector.at(surface.points(), corners[0]);
    Vector point =
        start
            .plus(hit.second(), Vector.at(surface.points(), corners[1]).plus(-1, start))
            .plus(hit.third(), Vector.at(surface.points(), corners[2]).plus(-1, start));
    return new Probe(surface.parts()[corners[0]], surface.cells()[corners[0]], point);
  }
}
