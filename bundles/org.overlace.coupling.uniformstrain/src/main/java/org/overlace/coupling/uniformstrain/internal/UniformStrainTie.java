package org.overlace.coupling.uniformstrain.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overlace.core.spi.Assembly;
import org.overlace.core.spi.CellCorrection;
import org.overlace.core.spi.Constraint;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.Tie;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;
import org.overlace.geometry.CellPoint;
import org.overlace.mesh.Mesh;

/**
 * One uniform-strain tie: a constraint for each tied node, and a correction of each tied cell.
 *
 * @param footing on the seam, or on its reverse if only the second side lies wholly on the other
 */
record UniformStrainTie(
    Seam seam, Joint.Site site, Footing footing, List<CellCorrection> corrections) implements Tie {
  private static final double NEGLIGIBLE = 1e-14;

  @Override
  public String summary() {
    return "'%s' to '%s': %s nodes of the %s are tied, and %s of its cells corrected. %s"
        .formatted(
            site.first().name(),
            site.second().name(),
            footing.nodes().size(),
            footing.seam().equals(seam) ? "first" : "second, which is the smaller,",
            corrections.size(),
            site.moves().sentence());
  }

  @Override
  public boolean closesSeam() {
    return footing.secondary().faces().size() == footing.seam().secondary().facets().length
        && footing.secondary().sharesRimWith(footing.primary());
  }

  @Override
  public Optional<Map<Integer, double[]>> boundaryChange(BiPredicate<Body, Integer> carriesForce) {
    if (footing.overhangs()) {
      return Optional.empty();
    }
    var sums = new AreaVectors(site.section().isRadial());
    var replacement = new Replacement(footing, side -> !footing.hasBeside(side, carriesForce));
    footing.secondary().faces().forEach(face -> replacement.add(face, sums));
    return Optional.of(sums.all());
  }

  @Override
  public void assemble(Assembly assembly) {
    Sweep sweep = assembly.sweep();
    footing.nodes().forEach(node -> constrain(node, assembly));
    Map<Layer, CellCorrection> byCell =
        corrections.stream().collect(Collectors.toMap(CellCorrection::layer, Function.identity()));
    sweep.forEach(
        corrections.stream()
            .map(correction -> Piece.whole(correction.layer(), Piece.CELL))
            .toList(),
        (lane, piece) -> {
          CellCorrection own = Objects.requireNonNull(byCell.get(piece.top()));
          new CellTerms(lane, own, site.corrections(piece.top()), site.section().isRadial())
              .addTo(assembly);
        });
    if (footing.overhangs()) {
      new Overhang(seam()).addSprings(assembly);
    }
  }

  /**
   * A node that could not go to its foot, as when another tie holds it, follows the primary cell's
   * field continued to where it is. So a linear field always meets the constraint.
   */
  private void constrain(int node, Assembly assembly) {
    Spot foot = footing.foot(node);
    if (footing.isOnFoot(node)) {
      double[] shapes = new FacePoint(foot.face()).moveTo(foot).shapes();
      constrain(node, foot.face().nodes(), shapes, assembly);
    } else {
      Mesh mesh = footing.primary().body().mesh();
      CellPoint point = new CellPoint(mesh).enter(foot.face().cell());
      point.reach(footing.position(node));
      constrain(node, mesh.cellNodes(foot.face().cell()), point.shapes(), assembly);
    }
  }

  private void constrain(int node, int[] primaryNodes, double[] shapes, Assembly assembly) {
    int[] used =
        IntStream.range(0, primaryNodes.length)
            .filter(i -> Math.abs(shapes[i]) > NEGLIGIBLE)
            .toArray();
    int components = assembly.sweep().media().components();
    for (int component = 0; component < components; component++) {
      var unknowns = new int[used.length + 1];
      var coefficients = new double[unknowns.length];
      unknowns[0] = (footing.secondary().body().firstFunction() + node) * components + component;
      coefficients[0] = 1;
      for (int i = 0; i < used.length; i++) {
        int function = footing.primary().body().firstFunction() + primaryNodes[used[i]];
        unknowns[i + 1] = function * components + component;
        coefficients[i + 1] = -shapes[used[i]];
      }
      assembly.constrain(Constraint.of(unknowns[0], unknowns, coefficients));
    }
  }
}
