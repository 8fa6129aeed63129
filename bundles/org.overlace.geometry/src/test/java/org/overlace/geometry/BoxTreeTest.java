package org.overlace.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  private final Random random = new Random(1);

  /** Whole coordinates make many boxes equal, flat or touching. */
  private double[] box() {
    var box = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = random.nextInt(8);
      box[3 + axis] = box[axis] + random.nextInt(3);
    }
    return box;
  }

  private double[] boxes(int count) {
    return Stream.generate(this::box).limit(count).flatMapToDouble(Arrays::stream).toArray();
  }

  @Test
  void itFindsTheBoxesThatASearchOfAllFinds() {
    for (int count = 0; count < 300; count++) {
      double[] boxes = boxes(count);
      double[] query = box();
      int[] expected =
          IntStream.range(0, count)
              .filter(
                  item ->
                      IntStream.range(0, 3)
                          .allMatch(
                              axis ->
                                  Math.max(query[axis], boxes[6 * item + axis])
                                      <= Math.min(query[3 + axis], boxes[6 * item + 3 + axis])))
              .toArray();
      assertArrayEquals(
          expected, Arrays.stream(new BoxTree(boxes).meeting(query)).sorted().toArray());
    }
  }

  @Test
  void itFindsTheNearestItemWithinReachOrNone() {
    for (int count = 1; count < 300; count++) {
      double[] boxes = boxes(count);
      double[] point = Fixtures.point(random, 3, -3, 12);
      IntToDoubleFunction distance =
          item -> Vectors.distance(point, Vectors.point(boxes, 2 * item));
      double least = IntStream.range(0, count).mapToDouble(distance).min().orElseThrow();
      var tree = new BoxTree(boxes);
      assertEquals(
          least, distance.applyAsDouble(tree.nearest(point, Double.POSITIVE_INFINITY, distance)));
      assertEquals(-1, tree.nearest(point, 0.999 * least, distance));
    }
  }
}
