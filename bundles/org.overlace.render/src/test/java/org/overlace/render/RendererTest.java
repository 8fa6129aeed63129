package org.overlace.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.overlace.runtime.Work;

class RendererTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int SIZE = 100;

  /** From above, with a point for each unit of length and the origin at the lower left. */
  private static final Camera PLAN = new Camera(0, Math.PI / 2, new Vector(50, 50, 0), 50, 50);

  /** Triangles that share no vertices, whose level is their x in hundreds. */
  private static Coat coat(int edges, Coat.Paint paint, double... points) {
    int count = points.length / 3;
    var levels = new float[count];
    IntStream.range(0, count)
        .forEach(vertex -> levels[vertex] = (float) (points[3 * vertex] / SIZE));
    var sides = new byte[count / 3];
    Arrays.fill(sides, (byte) edges);
    var sizes = new float[count / 3];
    Arrays.fill(sizes, SIZE);
    int[] parts = IntStream.range(0, count).map(vertex -> vertex / 3).toArray();
    var surface =
        new Surface(
            points,
            new float[points.length],
            parts,
            new int[count],
            IntStream.range(0, count).toArray(),
            sides,
            sizes);
    return new Coat(surface, points, levels, paint, 1, 0.5);
  }

  private static BufferedImage draw(boolean isSolid, Camera camera, Frame frame, Coat... coats) {
    BufferedImage image = Pen.blank(frame);
    new Renderer(List.of(coats), isSolid, camera, frame, Work.onAllCores())
        .draw(true, image, Work.onAllCores());
    return image;
  }

  private static Frame frame(int samples) {
    return new Frame(SIZE, SIZE, 1, samples, WHITE, 0);
  }

  private static int pixel(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & WHITE;
  }

  private static IntStream pixels(BufferedImage image) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .map(rgb -> rgb & WHITE);
  }

  @Test
  void eachPixelHasTheColourOfItsOwnLevelWithYUpward() {
    BufferedImage image =
        draw(
            false,
            PLAN,
            frame(1),
            coat(0, (part, level) -> (int) (200 * level + 0.5), 0, 0, 0, 100, 0, 0, 0, 100, 0));
    assertEquals(21, pixel(image, 10, 90));
    assertEquals(141, pixel(image, 70, 95));
    assertEquals(WHITE, pixel(image, 70, 10));
  }

  @Test
  void aRandomFanOfTrianglesLeavesNoCrackAtAnyZoom() {
    var random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      double[] angles =
          DoubleStream.concat(
                  random.doubles(40, 0, 2 * Math.PI),
                  IntStream.range(0, 8).mapToDouble(i -> i * Math.PI / 4))
              .sorted()
              .toArray();
      var points = new DoubleArrayList();
      for (int i = 0; i < angles.length; i++) {
        points.addElements(points.size(), new double[] {50.5, 50.5, 0});
        for (double angle : new double[] {angles[i], angles[(i + 1) % angles.length]}) {
          points.addElements(
              points.size(),
              new double[] {50.5 + 200 * Math.cos(angle), 50.5 + 200 * Math.sin(angle), 0});
        }
      }
      Camera camera = PLAN.zoomed(Math.pow(10, trial % 6), 0.5, -0.5);
      assertEquals(
          0,
          pixels(draw(false, camera, frame(1), coat(0, (part, level) -> 0, points.toDoubleArray())))
              .max()
              .orElseThrow());
    }
  }

  @Test
  void aSmoothedOutlineCoversTheTrianglesArea() {
    BufferedImage image =
        draw(
            false,
            PLAN,
            frame(3),
            coat(0, (part, level) -> 0, 10.2, 10.7, 0, 90.2, 10.7, 0, 33.3, 70.7, 0));
    assertEquals(
        80 * 60 / 2.0, pixels(image).mapToDouble(rgb -> 1 - (rgb & 0xFF) / 255.0).sum(), 15);
  }

  @Test
  void theNearerFaceHidesTheOtherAndItsEdgesInEitherOrder() {
    double[] near = {-100, -10, 9, 300, -10, 9, 50, 300, 9};
    double[] far = {20, 20, 0, 80, 20, 0, 50, 80, 0};
    for (boolean nearFirst : List.of(true, false)) {
      double[] both =
          DoubleStream.concat(
                  Arrays.stream(nearFirst ? near : far), Arrays.stream(nearFirst ? far : near))
              .toArray();
      BufferedImage image =
          draw(
              true,
              PLAN,
              frame(2),
              coat(0b111, (part, level) -> (part == 0) == nearFirst ? 0xFF0000 : 0xFF, both));
      assertEquals(1, pixels(image).distinct().count());
      assertTrue(pixel(image, 50, 50) > 0xC00000);
    }
  }

  @Test
  void aPlaceBehindAFaceIsKnownToBeHiddenAndOneOnASteepFaceIsNot() {
    Frame frame = frame(2);
    var renderer =
        new Renderer(
            List.of(coat(0, (part, level) -> 0, 0, 0, 0, 100, 0, 2000, 0, 100, 0)),
            true,
            PLAN,
            frame,
            Work.onAllCores());
    renderer.draw(false, Pen.blank(frame), Work.onAllCores());
    assertFalse(renderer.hides(PLAN.project(new Vector(20, 20, 400), SIZE, SIZE)));
    assertTrue(renderer.hides(PLAN.project(new Vector(20, 20, 300), SIZE, SIZE)));
  }

  @Test
  void aFaceTurnedFromTheLightIsDarker() {
    int flat =
        pixel(
            draw(
                true,
                PLAN,
                frame(1),
                coat(0, (part, level) -> 0xFF, 0, 0, 0, 100, 0, 0, 0, 100, 0)),
            20,
            80);
    int turned =
        pixel(
            draw(
                true,
                PLAN,
                frame(1),
                coat(0, (part, level) -> 0xFF, 0, 0, 0, 100, 0, -200, 0, 100, 0)),
            20,
            80);
    assertTrue(turned < 0.8 * flat);
  }

  @Test
  void onlyMeshEdgesAreDrawnWithoutGapsAndTheyWidenWithTheScreensDensity() {
    Coat coat =
        coat(
            0b010,
            (part, level) -> 0xFF,
            -50,
            150,
            0,
            -50,
            20,
            0,
            150,
            70,
            0,
            150,
            -50,
            0,
            150,
            70,
            0,
            -50,
            20,
            0);
    for (int density = 1; density <= 2; density++) {
      BufferedImage image = draw(false, PLAN, new Frame(SIZE, SIZE, density, 2, WHITE, 0), coat);
      for (int x = 0; x < image.getWidth(); x++) {
        int column = x;
        double ink =
            IntStream.range(0, image.getHeight())
                .map(y -> pixel(image, column, y))
                .filter(rgb -> rgb < 0xFF)
                .mapToDouble(rgb -> 1 - rgb / 255.0)
                .sum();
        assertEquals(0.4 * density, ink, 0.1 * density);
      }
    }
  }

  @Test
  void aFilmBehindTheSurfaceShinesThroughFaintly() {
    Coat wall = coat(0, (part, level) -> 0, -100, -10, 0, 300, -10, 0, 50, 300, 0);
    BufferedImage image =
        draw(
            false,
            PLAN,
            frame(1),
            wall,
            coat(0, (part, level) -> 200, 0, 0, -50, 100, 0, 50, 50, 100, 0));
    assertEquals(100, pixel(image, 20, 90));
    assertEquals(200, pixel(image, 80, 90));
  }

  @Test
  void tinyPicturesAndEmptySurfacesAreDrawn() {
    assertEquals(
        0,
        pixel(
            draw(
                false,
                PLAN,
                new Frame(1, 1, 1, 2, WHITE, 0),
                coat(0, (part, level) -> 0, -100, -10, 0, 300, -10, 0, 50, 300, 0)),
            0,
            0));
    assertEquals(
        WHITE, pixels(draw(true, PLAN, frame(1), coat(0, (part, level) -> 0))).min().orElseThrow());
  }
}
