package org.overlace.core.internal.results;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.PointSample;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.core.internal.system.Equilibrium;
import org.overlace.core.internal.system.LinearSystem;
import org.overlace.core.internal.system.PointPart;
import org.overlace.core.internal.system.Statics;
import org.overlace.core.internal.system.Supports;
import org.overlace.core.problem.Region;
import org.overlace.core.problem.Study;
import org.overlace.core.result.Assessment;
import org.overlace.core.result.Balance;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Sample;
import org.overlace.core.result.Skin;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;
import org.overlace.runtime.Lazy;

/** The result of one linear solve. */
public final class StaticResult implements Snapshot.Holder {
  /** Integrands hold exact solutions and squares, so their rules go well past the stiffness's. */
  private static final int SURPLUS = 4;

  private final String study;
  private final Discretisation model;
  private final Supports supports;
  private final Equilibrium state;
  private final Recovery recovery;
  private final Readings readings;
  private final Snapshot snapshot;
  private final List<JointCheck> joints;
  private final Balance balance;
  private final Assessment assessment;
  private final PatchTests patchTests;
  private final Lazy<Skin> skin;

  private final Map<Region, List<Piece>> domains = new ConcurrentHashMap<>();

  public StaticResult(
      Study study,
      Statics statics,
      Equilibrium state,
      PatchTests patchTests,
      Consumer<Message> warnings) {
    this.study = study.name();
    this.state = state;
    this.patchTests = patchTests;
    model = statics.system().model();
    supports = statics.supports();
    recovery = new Recovery(model, state.unknowns());
    readings = new Readings(statics, state.unknowns());
    List<VisiblePart> visible = VisibleStructure.of(model.structure()).parts();
    List<PartValues> parts =
        model.parts().stream()
            .map(
                part ->
                    new PartFields(model, part, recovery, visible.get(part.body().index()))
                        .values())
            .toList();
    snapshot = new Snapshot(parts, model.physics().quantities(), state.residuals());
    var checks = new SelfChecks(statics, state, patchTests, warnings);
    joints = IntStream.range(0, model.links().size()).mapToObj(checks::joint).toList();
    balance = checks.balance(study.kind().settings().location(), joints);
    List<LinearSystem.Terms> terms =
        IntStream.range(0, joints.size()).mapToObj(statics::joint).toList();
    assessment = new StaticAssessment(this, recovery, supports, state, terms);
    skin = new Lazy<>(() -> new Triangles(model, recovery));
  }

  Discretisation model() {
    return model;
  }

  /** A new evaluator of the elements' own states, for one thread. */
  States newStates() {
    return new States(model, state.unknowns());
  }

  @Override
  public String study() {
    return study;
  }

  @Override
  public String loadCase() {
    return "";
  }

  @Override
  public int step() {
    return 0;
  }

  @Override
  public int dimension() {
    return model.structure().dimension();
  }

  @Override
  public int unknowns() {
    return state.solved();
  }

  @Override
  public List<Quantity> quantities() {
    return model.physics().quantities();
  }

  @Override
  public Sample at(double[] point) {
    List<Layer> layers = model.structure().layersAt(point);
    if (layers.isEmpty() || isFineVoid(layers.get(0), point)) {
      throw new ModelException(
          Location.NONE,
          "The point %s is %s.".formatted(Words.vector(point, dimension()), emptiness(point)));
    }
    return new PointSample(
        point.clone(), recovery.state(recovery.newPoints().loadPoint(layers, point), 0));
  }

  private static boolean isFineVoid(Layer layer, double[] point) {
    return layer.body().space() instanceof EnrichedSpace space
        && space.details().isFineVoid(layer.cell(), point);
  }

  private String emptiness(double[] point) {
    Stack stack = model.structure().stack();
    if (stack.overlays().stream().anyMatch(overlay -> overlay.cover().covers(point))) {
      return "in a void of a patch";
    }
    return stack.bodies().stream().anyMatch(body -> body.geometry().locate(point) >= 0)
        ? "in a hole"
        : "outside the structure";
  }

  @Override
  public void forEachNode(@Nullable Region region, Consumer<Sample> visitor) {
    snapshot.forEachNode(region, visitor);
  }

  @Override
  public double integrate(@Nullable Region region, ToDoubleFunction<Sample> integrand) {
    List<Piece> domain =
        region == null
            ? model.structure().volume()
            : domains.computeIfAbsent(region, model::domain);
    if (region != null && model.isVoid(domain)) {
      throw Discretisation.inVoid(region);
    }
    boolean hasSection = region == null || region.cells().length + region.facets().length > 0;
    return model.sweep()
        .sum(
            domain,
            1,
            (lane, piece) -> {
              PiecePoints points = lane.points().load(piece, SURPLUS);
              var states = new States(model, state.unknowns());
              var sample = new PointSample(new double[3], new double[States.size(model)]);
              for (int point = 0; point < points.count(); point++) {
                points.position(point, sample.point());
                states.blend(points, point, sample.state());
                double measure = points.measure(point) * (hasSection ? points.section(point) : 1);
                lane.sums()[0] += measure * integrand.applyAsDouble(sample);
              }
            })[0];
  }

  @Override
  public double[] reaction(Region region) {
    return supports.reaction(region, state);
  }

  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public double energy() {
    return model.sweep()
        .sum(
            model.structure().volume(),
            1,
            (lane, piece) ->
                lane.sums()[0] +=
                    new States(model, state.unknowns()).energy(lane.points().load(piece)))[0];
  }

  @Override
  public double figure(String owner, String name) {
    return readings.find(owner, name, null).orElseGet(() -> jointFigure(owner, name));
  }

  @Override
  public double figure(String owner, String name, double[] place) {
    return readings.find(owner, name, place).orElseGet(() -> jointFigure(owner, name));
  }

  private double jointFigure(String coupling, String name) {
    for (PointPart point : supports.pointParts()) {
      if (point.name().equals(coupling)) {
        return point.motion(name, state);
      }
    }
    for (int index = 0; index < joints.size(); index++) {
      JointCheck joint = joints.get(index);

      if (joint.name().equals(coupling) && name.equals(JointCheck.PATCH_TEST)) {
        return patchTests.of(model.links().get(index));
      }
      Double figure = joint.figures().get(name);
      if (joint.name().equals(coupling) && figure != null) {
        return figure;
      }
    }
    throw new ModelException(
        Location.NONE, "'" + coupling + "' has no result '" + name + "' in this model.");
  }

  @Override
  public List<JointCheck> joints() {
    return joints;
  }

  @Override
  public Balance balance() {
    return balance;
  }

  @Override
  public List<PartResult> parts() {
    return List.copyOf(snapshot.parts());
  }

  @Override
  public Snapshot snapshot() {
    return snapshot;
  }

  @Override
  public Skin skin() {
    return skin.get();
  }
}
