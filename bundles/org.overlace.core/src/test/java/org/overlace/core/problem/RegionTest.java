package org.overlace.core.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.MeshBuilder;
import org.overlace.mesh.Meshes;

class RegionTest {
  private static final Location PLACE = Location.of("a.ovl", 7);
  private static final Mesh CUBE =
      Meshes.box(new double[3], new double[] {1, 1, 1}, new int[] {2, 2, 2}, CellType.HEX8, 0);

  private static Region select(Mesh mesh, String group, Condition where) {
    var part = new Part("block", mesh, List.of(), new Material("steel", List.of(), PLACE), PLACE);
    return Region.select(part, group, where, "text", PLACE);
  }

  /** The numbers of cells, facets, edges and nodes. */
  private static List<Integer> counts(Mesh mesh, String group, Condition where) {
    Region region = select(mesh, group, where);
    return List.of(
        region.cells().length,
        region.facets().length,
        region.edges().length,
        region.nodes().length);
  }

  /** The cube as a file would list it, to take groups. */
  private static MeshBuilder listed() {
    var builder = new MeshBuilder();
    for (int node = 0; node < CUBE.nodeCount(); node++) {
      builder.node(
          node + 1L, CUBE.coordinate(node, 0), CUBE.coordinate(node, 1), CUBE.coordinate(node, 2));
    }
    for (int cell = 0; cell < CUBE.cellCount(); cell++) {
      builder.element(
          cell + 1L,
          CellType.HEX8,
          Arrays.stream(CUBE.cellNodes(cell)).mapToLong(node -> node + 1L).toArray());
    }
    return builder;
  }

  @Test
  void aNameSelectsAPartAGroupOrTheBoundary() {
    assertTrue(select(CUBE, null, null).isWholePart());
    assertEquals(List.of(0, 4, 0, 9), counts(CUBE, "XMax", null));
    assertEquals(List.of(0, 24, 0, 26), counts(CUBE, "boundary", null));
  }

  @Test
  void aConditionSelectsCellsFacesEdgesOrNodes() {
    assertEquals(List.of(4, 12, 0, 18), counts(CUBE, null, (x, y, z, slack) -> x >= 0.5));
    assertEquals(List.of(0, 4, 0, 9), counts(CUBE, null, (x, y, z, slack) -> x == 0.5));
    assertEquals(List.of(0, 2, 0, 6), counts(CUBE, "xmax", (x, y, z, slack) -> y <= 0.5));
    assertEquals(List.of(0, 0, 2, 3), counts(CUBE, "xmax", (x, y, z, slack) -> y == 1));
    assertEquals(List.of(0, 0, 0, 1), counts(CUBE, null, (x, y, z, slack) -> x + y + z == 3));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 2e-7", "1e-6, 0, 2e-13", "1e6, 0, 0.2", "1, 1e7, 1e-3"})
  void theToleranceForgivesRoundingAndNeverReachesTheNextNode(
      double size, double shift, double miss) {
    Mesh mesh = Meshes.translate(Meshes.scale(CUBE, size), new double[] {shift, 0, 0});
    assertEquals(
        List.of(0, 4, 0, 9),
        counts(mesh, null, (x, y, z, slack) -> Math.abs(x - shift - size - miss) <= slack));
  }

  @Test
  void aSetOfNodesStandsForTheFacesThatItSpans() {
    MeshBuilder builder = listed();
    Arrays.stream(select(CUBE, "zmax", null).nodes())
        .forEach(node -> builder.addNode("top", node + 1L));
    assertEquals(List.of(0, 4, 0, 9), counts(builder.build(), "top", null));
  }

  @Test
  void letterCaseDecidesOnlyBetweenNamesThatDifferInNothingElse() {
    MeshBuilder builder = listed();
    builder.addNode("tip", 1);
    builder.addElement(
        "TIP", builder.element(100, CellType.LINE2, CUBE.node(0, 0) + 1L, CUBE.node(0, 1) + 1L));
    Mesh mesh = builder.build();
    assertEquals(List.of(0, 0, 0, 1), counts(mesh, "tip", null));
    assertEquals(List.of(0, 0, 1, 2), counts(mesh, "TIP", null));
    assertThrows(ModelException.class, () -> select(mesh, "Tip", null));
  }

  @Test
  void anUnknownGroupAndAnEmptyRegionSayWhatThereIs() {
    var unknown = assertThrows(ModelException.class, () -> select(CUBE, "boundry", null));
    assertTrue(
        unknown.getMessage().contains("Did you mean 'boundary'? Its groups are xmin"),
        unknown::getMessage);
    var empty =
        assertThrows(ModelException.class, () -> select(CUBE, null, (x, y, z, slack) -> x > 2));
    assertTrue(empty.getMessage().contains("spans (0, 0, 0) to (1, 1, 1)"), empty::getMessage);
    assertEquals(List.of(PLACE, PLACE), List.of(unknown.location(), empty.location()));
  }
}
