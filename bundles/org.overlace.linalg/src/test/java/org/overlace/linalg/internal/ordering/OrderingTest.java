package org.overlace.linalg.internal.ordering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.linalg.Layout;
import org.overlace.linalg.SparseMatrix;
import org.overlace.linalg.Systems;
import org.overlace.linalg.Systems.Family;
import org.overlace.linalg.Systems.Sample;
import org.overlace.linalg.Triplets;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class OrderingTest {
  private static final Work WORK = new Work(2, Progress.NONE);
  private static final int SIDE = 128;

  /** George's count for nested dissection of a mesh of n by n squares, to leading order. */
  private static final double GEORGE = 31.0 / 4 * SIDE * SIDE * 7;

  @ParameterizedTest
  @CsvSource({"0,0", "0.6,0", "0.6,1e7"})
  void aGridFillsNoMoreThanGeorgesDissectionHoweverItLies(double angle, double origin) {
    Sample grid = Systems.grid(SIDE + 1, SIDE + 1, 1, 1);
    double[] points = grid.layout().points();
    for (int at = 0; at < points.length; at += 3) {
      double x = points[at];
      points[at] = origin + Math.cos(angle) * x - Math.sin(angle) * points[at + 1];
      points[at + 1] = Math.sin(angle) * x + Math.cos(angle) * points[at + 1];
    }
    assertTrue(fill(grid.matrix(), grid.layout()) < GEORGE);
  }

  @Test
  void coincidentPointsStillBeatABandOrder() {
    Sample grid = Systems.grid(SIDE, SIDE, 1, 1);
    Arrays.fill(grid.layout().points(), 1);
    assertTrue(fill(grid.matrix(), grid.layout()) < 0.5 * SIDE * SIDE * SIDE);
  }

  @Test
  void aLineFillsAtMostOneEntryForEachUnknown() {
    Sample line = Systems.grid(5000, 1, 1, 1);
    assertTrue(fill(line.matrix(), line.layout()) <= 3 * 5000);
  }

  @Test
  void unconnectedUnknownsAndAStarDoNotFill() {
    Layout layout = Systems.grid(10, 10, 10, 1).layout();
    var entries = new Triplets(1000);
    assertEquals(1000, fill(entries.matrix(), layout));
    IntStream.range(1, 1000).forEach(leaf -> entries.add(0, leaf, 1));
    assertEquals(1999, fill(entries.matrix(), layout));
  }

  @Test
  void aCubeIsFirstCutByOneLayer() {
    Sample cube = Systems.grid(17, 17, 17, 1);
    Graph graph = new NodeGraph(cube.matrix(), cube.layout()).graph();
    int[] label = new int[graph.size()];
    assertTrue(Bisection.label(graph, 0, label, WORK, true));
    assertEquals(17 * 17, Arrays.stream(label).filter(l -> l == Bisection.SEPARATOR).count());
    assertEquals(8 * 17 * 17, Arrays.stream(label).filter(l -> l == 0).count());
  }

  @Test
  void separatorsSeparate() {
    for (int seed = 0; seed < 40; seed++) {
      Sample sample = Systems.random(Family.UNSYMMETRIC, 700, 5 + 5 * seed, seed);
      Graph graph = new NodeGraph(sample.matrix(), sample.layout()).graph();
      int[] label = new int[graph.size()];
      assertTrue(Bisection.label(graph, 0, label, WORK, false));
      for (int vertex = 0; vertex < label.length; vertex++) {
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
          assertTrue(label[vertex] + label[graph.neighbours[edge]] != 1);
        }
      }
    }
  }

  @Test
  void columnWeightsAreThoseOfPlainElimination() {
    Sample sample = Systems.random(Family.DEFINITE, 400, 15, 1);
    Graph graph = new NodeGraph(sample.matrix(), sample.layout()).graph();
    var tree = new EliminationTree(graph, NestedDissection.order(graph, WORK));
    int[] column = EliminationTree.inverse(tree.vertex);
    BitSet[] pattern = new BitSet[graph.size()];
    for (int j = 0; j < pattern.length; j++) {
      pattern[j] = new BitSet();
      pattern[j].set(j);
      for (int edge = graph.start[tree.vertex[j]]; edge < graph.start[tree.vertex[j] + 1]; edge++) {
        pattern[j].set(column[graph.neighbours[edge]]);
      }
      for (int earlier = 0; earlier < j; earlier++) {
        if (pattern[earlier].get(j)) {
          pattern[j].or(pattern[earlier]);
        }
      }
      pattern[j].clear(0, j);
      assertEquals(
          pattern[j].stream().map(i -> graph.weight[tree.vertex[i]]).sum(), tree.columnWeight[j]);
    }
  }

  @Test
  void theUnknownsOfANodeShareAFront() {
    Sample sample = Systems.random(Family.SADDLE, 900, 15, 2);
    FrontTree tree = FrontTree.analyse(sample.matrix(), sample.layout(), WORK);
    int[] frontOfNode = new int[900];
    for (int front = 0; front < tree.fronts(); front++) {
      for (int i = 0; i < tree.pivots(front); i++) {
        int node = sample.layout().group()[tree.unknownAt()[tree.firstPivot(front) + i]];
        assertTrue(frontOfNode[node] == 0 || frontOfNode[node] == front + 1);
        frontOfNode[node] = front + 1;
      }
    }
  }

  /** The entries of L, with one unknown to a node and without the zeros that merging adds. */
  private static long fill(SparseMatrix matrix, Layout layout) {
    Graph graph = new NodeGraph(matrix, layout).graph();
    var tree = new EliminationTree(graph, NestedDissection.order(graph, WORK));
    return Arrays.stream(tree.columnWeight).asLongStream().sum();
  }
}
