package org.overlace.coupling.stabilized.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overlace.core.keys.Settings;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.geometry.Vectors;
import org.overlace.runtime.Work;

/**
 * The multipliers' own mesh: for each smooth piece of a seam, the cells of its grid that it passes
 * through. Cells at a hole or a ragged rim stay whole, and the stabilisation binds them to the
 * rest.
 */
final class MultiplierMesh {
  /**
   * A cell of a grid.
   *
   * @param functions the numbers of its one multiplier, or of those at its corners
   * @param segments what it holds of the seam
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cell(Sheet sheet, long key, int[] functions, List<Trace.Segment> segments) {
    Grid grid() {
      return sheet.grid;
    }

    /** The cell one step away along an axis, in the sense 1 or −1; null past the rim. */
    @Nullable Cell neighbour(int axis, int sense) {
      return sheet.cells.get(key + sense * Grid.stride(axis));
    }

    /** Fills the values of its functions at a point. */
    void evaluate(double[] point, double[] values) {
      if (functions.length == 1) {
        values[0] = 1;
        return;
      }
      var place = new double[3];
      grid().locate(key, point, place);
      Arrays.setAll(values, corner -> grid().value(corner, place));
    }
  }

  /** The mesh of one smooth piece, which shares no multiplier with another. */
  static final class Sheet {
    private final Grid grid;
    private final Map<Long, Cell> cells = new LinkedHashMap<>();
    private final Map<Long, Integer> functions = new HashMap<>();

    private Sheet(Grid grid) {
      this.grid = grid;
    }

    Collection<Cell> cells() {
      return cells.values();
    }

    Collection<Integer> functions() {
      return functions.values();
    }
  }

  private final boolean isLinear;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final IntArrayList hosts = new IntArrayList();

  MultiplierMesh(Seam seam, Settings settings, Work work) {
    isLinear = Variant.of(settings.get(Stabilized.VARIANT)).isLinear();
    for (SmoothPiece piece : Creases.split(seam)) {
      var sheet = new Sheet(new GridFitting(piece, settings).grid());
      for (Trace.Segment segment : piece.segments()) {
        work.checkCancelled();
        Slicer.slice(sheet.grid, segment)
            .forEach(
                (key, part) ->
                    sheet
                        .cells
                        .computeIfAbsent(key, k -> newCell(sheet, k, part))
                        .segments()
                        .add(part));
      }
      sheets.add(sheet);
      cells.addAll(sheet.cells());
    }
  }

  private Cell newCell(Sheet sheet, long key, Trace.Segment first) {
    int host = Facet.finer(first).functionNear(Vectors.mean(SmoothPiece.vertices(first)));
    var functions = new int[isLinear ? 1 << sheet.grid.axes().size() : 1];
    Arrays.setAll(
        functions,
        corner ->
            sheet.functions.computeIfAbsent(
                sheet.grid.corner(key, corner), node -> newFunction(host)));
    return new Cell(sheet, key, functions, new ArrayList<>());
  }

  private int newFunction(int host) {
    hosts.add(host);
    return hosts.size() - 1;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  List<Cell> cells() {
    return cells;
  }

  int functionCount() {
    return hosts.size();
  }

  /** For each multiplier, a function of the parts that lies near it. */
  int[] hosts() {
    return hosts.toIntArray();
  }
}
