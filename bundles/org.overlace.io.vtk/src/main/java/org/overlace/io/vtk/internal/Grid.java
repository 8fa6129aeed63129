package org.overlace.io.vtk.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Quantity;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** One part as an unstructured grid, with its arrays appended raw. */
final class Grid {
  /** The flag in vtkGhostType of a cell that is not drawn. */
  private static final int HIDDEN_CELL = 32;

  /** VTK winds wedges the other way. */
  private static final int[] WEDGE = {0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13};

  private final PartResult part;
  private final Mesh mesh;
  private final List<Quantity> quantities;
  private final Map<String, Integer> materials;

  Grid(PartResult part, List<Quantity> quantities, Map<String, Integer> materials) {
    this.part = part;
    this.quantities = quantities;
    this.materials = materials;
    mesh = part.mesh();
  }

  void write(Output output, Work work) throws IOException {
    Map<String, List<DataArray>> sections = new LinkedHashMap<>();
    sections.put("PointData", pointData());
    sections.put("CellData", cellData());
    sections.put(
        "Points",
        List.of(DataArray.reals("Points", Quantity.VECTOR, part.pointCount(), this::points)));
    sections.put("Cells", cells());
    output.text(header(sections) + "  <AppendedData encoding=\"raw\">\n_");
    // Last array first: meshio renumbers the offsets as it goes, and otherwise confuses old and
    // new.
    output.arraysInReverse(sections.values().stream().flatMap(List::stream).toList(), work);
    output.text("\n  </AppendedData>\n</VTKFile>\n");
  }

  private String header(Map<String, List<DataArray>> sections) {
    var xml = new StringBuilder(Xml.start("UnstructuredGrid"));
    xml.append("  <UnstructuredGrid>\n    <FieldData>\n");
    materials.forEach(
        (name, number) ->
            xml.append("      <DataArray type=\"Int32\" Name=" + Xml.quoted("material " + name))
                .append(" NumberOfTuples=\"1\" format=\"ascii\">" + number + "</DataArray>\n"));
    xml.append("    </FieldData>\n    <Piece NumberOfPoints=\"" + part.pointCount());
    xml.append("\" NumberOfCells=\"" + mesh.cellCount() + "\">\n");
    long offset =
        sections.values().stream().flatMap(List::stream).mapToLong(DataArray::storedSize).sum();
    for (Map.Entry<String, List<DataArray>> section : sections.entrySet()) {
      xml.append("      <" + section.getKey() + ">\n");
      for (DataArray array : section.getValue()) {
        offset -= array.storedSize();
        xml.append("        " + array.tag(offset) + "\n");
      }
      xml.append("      </" + section.getKey() + ">\n");
    }
    return xml.append("    </Piece>\n  </UnstructuredGrid>\n").toString();
  }

  private List<DataArray> pointData() {
    int count = part.pointCount();
    List<DataArray> arrays = new ArrayList<>();
    for (Quantity quantity : quantities) {
      if (!quantity.alias()) {
        arrays.add(
            DataArray.reals(
                quantity.name(), quantity.components(), count, () -> part.values(quantity)));
      }
    }
    arrays.add(DataArray.reals("weight", Quantity.SCALAR, count, part::weights));
    arrays.add(DataArray.longs("node_id", count, point -> mesh.nodeId(part.node(point))));
    return arrays;
  }

  private List<DataArray> cellData() {
    int count = mesh.cellCount();
    return List.of(
        DataArray.longs("cell_id", count, mesh::cellId),
        DataArray.integers(
            "material", count, cell -> Objects.requireNonNull(materials.get(part.material(cell)))),
        DataArray.bytes("replaced", count, cell -> part.isReplaced(cell) ? 1 : 0),
        DataArray.bytes("vtkGhostType", count, cell -> part.isReplaced(cell) ? HIDDEN_CELL : 0));
  }

  private double[] points() {
    double[] points = new double[3 * part.pointCount()];
    Arrays.setAll(points, at -> mesh.coordinate(part.node(at / 3), at % 3));
    return points;
  }

  private List<DataArray> cells() {
    int count = mesh.cellCount();
    int[] offsets = new int[count + 1];
    for (int cell = 0; cell < count; cell++) {
      offsets[cell + 1] = offsets[cell] + mesh.type(cell).nodeCount();
    }
    long connectivityBytes = (long) Integer.BYTES * offsets[count];
    return List.of(
        new DataArray("connectivity", "Int32", List.of(), connectivityBytes, this::connectivity),
        DataArray.integers("offsets", count, cell -> offsets[cell + 1]),
        DataArray.bytes("types", count, cell -> vtkType(mesh.type(cell))));
  }

  private void connectivity(Output output) throws IOException {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      CellType type = mesh.type(cell);
      for (int local = 0; local < type.nodeCount(); local++) {
        output
            .next()
            .putInt(part.point(cell, type.linear() == CellType.WEDGE6 ? WEDGE[local] : local));
      }
    }
  }

  private static int vtkType(CellType type) {
    return switch (type) {
      case POINT -> 1;
      case LINE2 -> 3;
      case LINE3 -> 21;
      case TRI3 -> 5;
      case TRI6 -> 22;
      case QUAD4 -> 9;
      case QUAD8 -> 23;
      case QUAD9 -> 28;
      case TET4 -> 10;
      case TET10 -> 24;
      case HEX8 -> 12;
      case HEX20 -> 25;
      case HEX27 -> 29;
      case WEDGE6 -> 13;
      case WEDGE15 -> 26;
      case PYRAMID5 -> 14;
    };
  }
}
