package org.overlace.core.internal.enrich;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.fem.Piece;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** Finds the functions of each node: it sums the energies of all candidates, and filters them. */
final class Filtering {
  private final MeshGeometry geometry;
  private final Mesh mesh;
  private final Cuts cuts;
  private final Quadrature quadrature;
  private final @Nullable Candidates[] candidates;
  private final @Nullable LocalFilter[] filters;

  private Filtering(MeshGeometry geometry, Cuts cuts, Quadrature quadrature) {
    this.geometry = geometry;
    this.cuts = cuts;
    this.quadrature = quadrature;
    mesh = geometry.mesh();
    candidates = new Candidates[mesh.nodeCount()];
    filters = new LocalFilter[mesh.nodeCount()];
  }

  /** The basis of each node; null where it has no function. */
  static LocalFilter.@Nullable Basis[] bases(Details details, int components, Work work) {
    var filtering = new Filtering(details.geometry(), details.cuts(), details.quadrature());
    work.forEach(filtering.filters.length, node -> filtering.open(node, details.families()));
    work.forEach(
        filtering.mesh.cellCount(),
        () -> new CellPoint(filtering.mesh),
        (point, cell) -> filtering.addCell(point, cell, details.ownPoints(cell)));
    var bases = new LocalFilter.@Nullable Basis[filtering.filters.length];
    work.forEach(bases.length, node -> bases[node] = filtering.close(node, components));
    return bases;
  }

  private void open(int node, List<Family> families) {
    Candidates own = Candidates.of(node, geometry, cuts, families);
    if (own != null && own.count() > 0) {
      candidates[node] = own;
      filters[node] = new LocalFilter(own);
    }
  }

  private void addCell(CellPoint point, int cell, double @Nullable [] ownPoints) {
    if (Arrays.stream(mesh.cellNodes(cell)).allMatch(node -> candidates[node] == null)) {
      return;
    }
    point.enter(cell);
    if (ownPoints != null) {
      addPoints(point, 0, ownPoints);
    } else if (quadrature.isSimple(cell)) {
      Rule rule = Rule.on(point.type(), 2 * quadrature.degree(cell));
      double measure = ReferenceCell.of(point.type()).measure();
      addPhase(
          point,
          cuts.phases(cell).get(0).sides(),
          rule.size(),
          i -> rule.weights()[i] * measure * point.moveTo(rule.points(), 3 * i).determinant());
    } else {
      quadrature.points(cell).forEach((sides, data) -> addPoints(point, sides, data));
    }
  }

  private void addPoints(CellPoint point, int sides, double[] data) {
    addPhase(
        point,
        sides,
        data.length / Piece.POINT_LENGTH,
        i -> {
          int at = i * Piece.POINT_LENGTH;
          point.reach(Arrays.copyOfRange(data, at, at + 3));
          return data[at + Piece.POINT_LENGTH - 1];
        });
  }

  /** The step moves the point to its next place, and gives the measure there. */
  private void addPhase(CellPoint point, int sides, int count, IntToDoubleFunction step) {
    var values = new CandidateValues(geometry, cuts, node -> candidates[node], point.cell(), sides);
    List<CandidateValues.Slot> slots = values.slots();
    List<LocalFilter> sums =
        slots.stream()
            .map(slot -> new LocalFilter(Objects.requireNonNull(candidates[slot.node()])))
            .toList();
    for (int i = 0; i < count; i++) {
      double measure = step.applyAsDouble(i);
      values.moveTo(point);
      for (int slot = 0; slot < slots.size(); slot++) {
        sums.get(slot).addPoint(slots.get(slot), values.hats(), measure);
      }
    }
    for (int slot = 0; slot < slots.size(); slot++) {
      Objects.requireNonNull(filters[slots.get(slot).node()]).add(sums.get(slot), slots.get(slot));
    }
  }

  private LocalFilter.@Nullable Basis close(int node, int components) {
    LocalFilter filter = filters[node];
    if (filter == null) {
      return null;
    }
    Optional<Family> unbounded = filter.unbounded();
    if (unbounded.isPresent()) {
      throw new ModelException(
          unbounded.get().location(),
          "A function of this enrichment, or its gradient, is infinite or undefined near %s."
              .formatted(Words.vector(geometry.points(node), mesh.dimension())));
    }
    LocalFilter.Basis basis = filter.basis(components);
    return basis.rows().length == 0 ? null : basis;
  }
}
