package org.overlace.viewer.field.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.overlace.runtime.Work;

class RendererTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int SIZE = 100;
  private static final Frame FRAME = new Frame(SIZE, SIZE, 1, 2);

  /** From above, with the unit square filling the picture. */
  private static final Camera ABOVE = new Camera(0, Math.PI / 2, new Vector(0.5, 0.5, 0), 0.5, 0.5);

  private static Picture render(
      Triangles skin, int dimension, double[] values, Camera camera, boolean edges, Frame frame) {
    var scene =
        new Scene(new Surface(skin, dimension), new Shading(values, 0), camera, edges, WHITE);
    return Renderer.render(scene, frame, Work.onAllCores());
  }

  private static int difference(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)))
        .max()
        .orElseThrow();
  }

  @Test
  void eachPixelHasTheColourOfItsOwnValueWithYUpward() {
    var skin = new Triangles(Triangles.square(0));
    Picture picture = render(skin, 2, skin.coordinate(1), ABOVE, false, FRAME);
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        assertTrue(
            difference(ColourMap.colour(1 - (y + 0.5) / SIZE), picture.pixel(x, y)) <= 8,
            x + ", " + y);
      }
    }
  }

  @Test
  void aRandomFanOfTrianglesLeavesNoCrack() {
    var random = new Random(7);
    double[][] rim = {{0, 0}, {0.5, 0}, {1, 0}, {1, 1}, {0.25, 1}, {0, 1}};
    for (int trial = 0; trial < 30; trial++) {
      // Centres on sample points are the hard case.
      double x = (random.nextInt(2 * SIZE) + 0.5) / (2 * SIZE);
      double y = (random.nextInt(2 * SIZE) + 0.5) / (2 * SIZE);
      DoubleStream.Builder points = DoubleStream.builder();
      for (int i = 0; i < rim.length; i++) {
        double[] next = rim[(i + 1) % rim.length];
        DoubleStream.of(rim[i][0], rim[i][1], 0, next[0], next[1], 0, x, y, 0).forEach(points);
      }
      Picture picture =
          render(new Triangles(points.build().toArray()), 2, new double[18], ABOVE, false, FRAME);
      assertArrayEquals(
          new int[] {ColourMap.colour(0.5)}, Arrays.stream(picture.pixels()).distinct().toArray());
    }
  }

  @Test
  void aSmoothedOutlineCoversTheTrianglesArea() {
    var skin = new Triangles(0.1, 0.13, 0, 0.9, 0.13, 0, 0.37, 0.83, 0);
    Picture picture = render(skin, 2, new double[3], ABOVE, false, new Frame(SIZE, SIZE, 1, 3));
    double full = 0xFF - (ColourMap.colour(0.5) >> 16);
    double[] cover =
        Arrays.stream(picture.pixels())
            .mapToDouble(pixel -> (0xFF - (pixel >> 16)) / full)
            .toArray();
    assertEquals(0.8 * 0.7 / 2 * SIZE * SIZE, Arrays.stream(cover).sum(), 6);
    assertTrue(Arrays.stream(cover).filter(share -> share > 0.1 && share < 0.9).count() > 50);
  }

  @Test
  void theNearerFaceHidesTheOtherInEitherOrderAndIsLitInEitherWinding() {
    for (int near = 0; near < 2; near++) {
      var skin =
          new Triangles(
              DoubleStream.concat(
                      Arrays.stream(Triangles.square(1 - near)),
                      Arrays.stream(Triangles.square(near)))
                  .toArray());
      Picture fromAbove = render(skin, 3, skin.coordinate(2), ABOVE, false, FRAME);
      assertEquals(1, Arrays.stream(fromAbove.pixels()).distinct().count());
      assertTrue(difference(ColourMap.colour(1), fromAbove.pixel(50, 50)) < 16);
      assertTrue(fromAbove.isPeakVisible());
      Picture fromBelow =
          render(skin, 3, skin.coordinate(2), ABOVE.turned(0, -Math.PI), false, FRAME);
      assertTrue(difference(ColourMap.colour(0), fromBelow.pixel(50, 50)) < 16);
    }
  }

  @Test
  void aPeakBehindAFaceIsKnownToBeHidden() {
    var skin = new Triangles(0, 0, 1, 1, 0, 1, 0, 1, 1, 0.2, 0.2, 0, 1, 0.5, 0, 0.5, 1, 0);
    double[] values = {0, 0, 0, 1, 0, 0};
    assertFalse(render(skin, 3, values, ABOVE, false, FRAME).isPeakVisible());
    assertTrue(render(skin, 3, values, ABOVE.turned(0, -Math.PI), false, FRAME).isPeakVisible());
  }

  @Test
  void aFaceTurnedFromTheLightIsDarker() {
    var skin = new Triangles(Triangles.square(0));
    int facing = render(skin, 3, new double[6], ABOVE, false, FRAME).pixel(50, 50);
    int turned =
        render(skin, 3, new double[6], new Camera(0, -0.5, ABOVE.target(), 1, 1), false, FRAME)
            .pixel(50, 50);
    assertTrue((turned & 0xFF) < (facing & 0xFF) - 20);
  }

  @Test
  void onlyMeshEdgesAreDrawnAndTheyWidenWithTheScreensDensity() {
    var skin = new Triangles(Triangles.square(0));
    int plain = ColourMap.colour(0.5);
    Picture picture = render(skin, 2, new double[6], ABOVE, true, FRAME);
    assertNotEquals(plain, picture.pixel(50, SIZE - 1));
    assertEquals(plain, picture.pixel(50, SIZE - 2));
    assertEquals(plain, picture.pixel(50, 49), "the diagonal is no edge of the mesh");
    assertNotEquals(
        plain,
        render(skin, 2, new double[6], ABOVE, true, new Frame(SIZE, SIZE, 4, 2))
            .pixel(50, SIZE - 2));
  }

  @Test
  void anEdgeHasNoGapWhereATriangleOnlyTouchesIt() {
    var skin =
        new Triangles(
            0, 0, 0, 0.5, 0, 0, 0, 0.3, 0, 0.5, 0, 0, 1, 0, 0, 1, 0.3, 0, 0, 0.3, 0, 1, 0.3, 0, 0.5,
            0, 0);
    Picture picture = render(skin, 2, new double[9], ABOVE, true, new Frame(SIZE, SIZE, 3, 2));
    assertEquals(
        1, IntStream.range(0, SIZE).map(x -> picture.pixel(x, SIZE - 1)).distinct().count());
  }

  @Test
  void edgesBehindAFaceStayHidden() {
    var skin =
        new Triangles(
            -2, -2, 0.02, 9, -2, 0.02, -2, 9, 0.02, 0.2, 0.3, 0, 0.8, 0.4, 0, 0.5, 0.41, -5);
    Picture picture = render(skin, 3, new double[6], ABOVE, true, new Frame(SIZE, SIZE, 1, 3));
    assertEquals(1, Arrays.stream(picture.pixels()).distinct().count());
  }

  @Test
  void tinyPicturesDeepZoomsAndEmptySkinsAreDrawn() {
    var skin = new Triangles(Triangles.square(0));
    int plain = ColourMap.colour(0.5);
    assertEquals(
        plain, render(skin, 2, new double[6], ABOVE, false, new Frame(1, 1, 1, 3)).pixel(0, 0));
    assertEquals(
        plain,
        render(skin, 2, new double[6], ABOVE.zoomed(1e6, 0.1, 0.2), false, FRAME).pixel(9, 9));
    var nothing = new Triangles();
    Camera camera = Camera.initial(new Surface(nothing, 3));
    assertEquals(WHITE, render(nothing, 3, new double[0], camera, true, FRAME).pixel(50, 50));
  }
}
