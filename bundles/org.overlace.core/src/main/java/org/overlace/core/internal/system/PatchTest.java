package org.overlace.core.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.LinearSolver;
import org.overlace.core.spi.Motion;
import org.overlace.core.spi.Source;
import org.overlace.core.spi.Tie;
import org.overlace.fem.BlockVector;
import org.overlace.fem.Body;
import org.overlace.fem.Law;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Media;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Seam;
import org.overlace.fem.Section;
import org.overlace.fem.Sweep;
import org.overlace.fem.Trace;
import org.overlace.geometry.CellPoint;
import org.overlace.mesh.Mesh;

/**
 * A patch test on a model's own meshes. All parts get one uniform material, and the structure's
 * whole boundary carries the tractions of a uniform state, which the solution should then be.
 */
public final class PatchTest {
  private static final double TOLERANCE = 1e-13;

  private final Discretisation model;
  private final Uniform media;
  private final Map<Motion, Equilibrium> solutions = new LinkedHashMap<>();

  /** Solves for every uniform state. */
  public PatchTest(Discretisation model, Configured<LinearSolver> solver) {
    this.model = model;
    media = new Uniform(model);
    var system = new LinearSystem(model, media);
    Statics.assembleStructure(system);
    pin(system, new FreeMotions(system));
    var ghosts = new GhostForces(system);
    var solving = new SystemSolver(system, ghosts, solver, TOLERANCE);
    var tractions =
        new Forces(
            system.sweep(), model.structure().boundary(), (points, layer, i) -> layer.section(i));
    List<Piece> tied = model.links().stream().flatMap(link -> tiedBoundary(link.joint())).toList();
    var notOnSeams = new Forces(system.sweep(), tied, (points, layer, i) -> -layer.section(i));
    int slots = model.structure().dimension() + 1;
    for (Motion state : model.parts().get(0).equation().uniformStates()) {
      double[] flux = media.flux(state);
      var load = new BlockVector(system.bodyFunctions(), system.components());
      Source.Intensity traction =
          (i, x, normal) ->
              IntStream.range(0, slots - 1).mapToDouble(j -> flux[i * slots + j] * normal[j]).sum();
      tractions.add(traction, load);
      notOnSeams.add(traction, load);
      // Where two meshes of one curved edge do not quite meet, the boundary is not quite closed.
      ghosts.balance(load.values());
      solutions.put(state, solving.solve(load));
    }
  }

  private static Stream<Piece> tiedBoundary(Joint joint) {
    if (!(joint instanceof Tie tie)) {
      return Stream.empty();
    }
    Stream<Trace> traces = Stream.of(tie.seam().secondary(), tie.seam().primary());
    return joint.closesSeam()
        ? traces.flatMap(PatchTest::wholeFacets)
        : traces.flatMap(trace -> trace.tiedBoundary().stream());
  }

  private static Stream<Piece> wholeFacets(Trace trace) {
    return Arrays.stream(trace.facets())
        .mapToObj(
            facet ->
                Piece.whole(
                    new Layer(trace.body(), Mesh.cellOfFacet(facet)), Mesh.localFacet(facet)));
  }

  /** Stops each free motion at the stiff unknown that it moves most. The loads are in balance. */
  private static void pin(LinearSystem system, FreeMotions free) {
    var tied = new BitSet();
    for (Seam seam : system.model().seams()) {
      Body body = seam.secondary().body();
      Arrays.stream(seam.secondary().nodes())
          .forEach(node -> tied.set(body.firstFunction() + node));
    }
    int[] candidates =
        IntStream.range(0, system.bodyFunctions() * system.components())
            .filter(unknown -> !system.isFixed(unknown) && !tied.get(unknown / system.components()))
            .toArray();
    for (FreeMotions.Mechanism mechanism : free.mechanisms()) {
      List<double[]> motions =
          mechanism.basis().stream()
              .map(
                  motion ->
                      Arrays.stream(candidates)
                          .mapToDouble(
                              i ->
                                  free.value(mechanism, motion, i)
                                      * Math.sqrt(system.stiffness().diagonal(i)))
                          .toArray())
              .toList();
      for (int k = 0; k < motions.size(); k++) {
        double[] motion = motions.get(k);
        int pinned = 0;
        for (int i = 0; i < motion.length; i++) {
          pinned = Math.abs(motion[i]) > Math.abs(motion[pinned]) ? i : pinned;
        }
        system.fix(candidates[pinned], 0);
        for (double[] later : motions.subList(k + 1, motions.size())) {
          double factor = later[pinned] / motion[pinned];
          Arrays.setAll(later, i -> later[i] - factor * motion[i]);
        }
      }
    }
  }

  /** The largest relative error of the flux in a domain. */
  public double error(List<Piece> domain) {
    var largest = new DoubleAccumulator(Math::max, 0);
    new Sweep(model.structure().stack(), media, model.work())
        .forEach(
            domain,
            (lane, piece) -> {
              PiecePoints points = lane.points().loadCoarsely(piece);
              solutions.forEach(
                  (state, solution) -> largest.accumulate(error(points, state, solution)));
            });
    return largest.get();
  }

  private double error(PiecePoints points, Motion state, Equilibrium solution) {
    double[] exact = media.flux(state);
    double size = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
    var position = new double[3];
    var jet = new double[exact.length];
    double largest = 0;
    for (int point = 0; point < points.count(); point++) {
      double[] flux = new double[exact.length];
      for (LayerPoints layer : points.layers()) {
        model.corrections().fieldJet(layer, point, solution.unknowns(), media.components(), jet);
        double[] own = media.flux(points.position(point, position), jet);
        double weight = layer.weight(point);
        Arrays.setAll(flux, i -> flux[i] + weight * own[i]);
      }
      for (int i = 0; i < flux.length; i++) {
        largest = Math.max(largest, Math.abs(flux[i] - exact[i]) / size);
      }
    }
    return largest;
  }

  /** The material of the first part's first cell, everywhere and without its prestress. */
  private static final class Uniform implements Media, Law {
    private final Discretisation model;
    private final Law law;
    private final double[] place;
    private final Section section;
    private final int slots;

    Uniform(Discretisation model) {
      this.model = model;
      Body body = model.parts().get(0).body();
      law = model.law(new Layer(body, 0));
      place = new CellPoint(body.mesh()).enter(0).position();
      section = model.section(body).isRadial() ? Section.RADIAL : Section.UNIT;
      slots = body.mesh().dimension() + 1;
    }

    /** The flux of a uniform state. */
    double[] flux(Motion state) {
      var jet = new double[components() * slots];
      Arrays.setAll(
          jet,
          i ->
              i % slots < slots - 1
                  ? state.gradient()[i / slots][i % slots]
                  : state.at(i / slots, place, new double[3]));
      return flux(place, jet);
    }

    /** The flux of a jet, with zero in the places of the values. */
    double[] flux(double[] point, double[] jet) {
      var tangent = new double[jet.length * jet.length];
      tangent(point, tangent);
      var flux = new double[jet.length];
      for (int i = 0; i < tangent.length; i++) {
        flux[i / jet.length] +=
            i / jet.length % slots < slots - 1 ? tangent[i] * jet[i % jet.length] : 0;
      }
      return flux;
    }

    @Override
    public int components() {
      return model.components();
    }

    @Override
    public Law law(Layer layer) {
      return this;
    }

    @Override
    public Section section(Body body) {
      return section;
    }

    @Override
    public boolean isUniform() {
      return !section.isRadial();
    }

    @Override
    public boolean usesValues() {
      return law.usesValues();
    }

    @Override
    public void tangent(double[] point, double[] matrix) {
      law.tangent(place, matrix);
      // A hoop strain is a value over the radius, so only the terms in values follow the point.
      int size = components() * slots;
      for (int i = 0; section.isRadial() && i < size * size; i++) {
        int values = (i / size % slots == slots - 1 ? 1 : 0) + (i % slots == slots - 1 ? 1 : 0);
        matrix[i] *= Math.pow(place[0] / point[0], values);
      }
    }
  }
}
