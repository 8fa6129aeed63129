package org.overlace.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.overlace.geometry.Boxes;

class CameraTest {
  @Test
  void fittingShowsEveryCornerAndWastesLittleRoomAtAnyScaleAndPlace() {
    var random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double size = Math.pow(10, random.nextInt(13) - 6);
      double[] points = random.doubles(45).map(each -> size * (1000 + each)).toArray();
      var extent = new Extent(3, Boxes.around(points), points);
      Camera camera =
          Direction.ISOMETRIC
              .camera(extent)
              .turned(random.nextDouble(6), random.nextDouble(-2, 1))
              .fitted(extent);
      double farthest = 0;
      for (int corner = 0; corner < 15; corner++) {
        Vector pixel = camera.project(Vector.at(points, corner), 300, 200);
        farthest =
            Math.max(
                farthest, Math.max(Math.abs(pixel.x() / 150 - 1), Math.abs(pixel.y() / 100 - 1)));
      }
      assertTrue(farthest > 0.9 && farthest < 1, "reaches " + farthest);
    }
  }

  @Test
  void zoomingKeepsThePointUnderThePointerAndPanningFollowsIt() {
    var camera = new Camera(0.4, 0.7, new Vector(1, 2, 3), 5, 4);
    var point = new Vector(2, -1, 4);
    Vector before = camera.project(point, 300, 200);
    double scale = camera.scale(300, 200);
    Vector zoomed =
        camera
            .zoomed(3, (before.x() - 150) / scale, (before.y() - 100) / scale)
            .project(point, 300, 200);
    assertEquals(before.x(), zoomed.x(), 1e-9);
    assertEquals(before.y(), zoomed.y(), 1e-9);
    Vector panned = camera.panned(10 / scale, 20 / scale).project(point, 300, 200);
    assertEquals(before.x() + 10, panned.x(), 1e-9);
    assertEquals(before.y() + 20, panned.y(), 1e-9);
  }

  @Test
  void theNearSideFollowsADrag() {
    var camera = new Camera(0.4, 0.3, new Vector(0, 0, 0), 2, 2);
    Vector near = camera.turned(0.1, 0.1).project(camera.toward(), 100, 100);
    assertTrue(near.x() > 50 && near.y() > 50);
  }

  @Test
  void eachStandardViewIsFromTheSideThatItNames() {
    double[] box = {0, 0, 0, 1, 1, 1};
    for (Direction direction : EnumSet.complementOf(EnumSet.of(Direction.ISOMETRIC))) {
      double[] toward = direction.camera(new Extent(3, box, box)).toward().toArray();
      assertEquals(
          direction.word().startsWith("+") ? 1 : -1,
          toward[direction.word().charAt(1) - 'x'],
          1e-12);
    }
  }
}
