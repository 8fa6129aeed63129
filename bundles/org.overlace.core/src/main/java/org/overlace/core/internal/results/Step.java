package org.overlace.core.internal.results;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.core.problem.Region;
import org.overlace.core.result.Assessment;
import org.overlace.core.result.Balance;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Result;
import org.overlace.core.result.Sample;
import org.overlace.core.result.Skin;

/** A result as one step of a study, with the figures that the study offers there. */
public record Step(Result solved, int step, OptionalDouble time, Map<String, Double> figures)
    implements Snapshot.Holder {

  /** The result of the solve itself. */
  static Result unwrapped(Result result) {
    return result instanceof Step wrapped ? unwrapped(wrapped.solved) : result;
  }

  @Override
  public double figure(String owner, String name) {
    if (!owner.equals(study()) || figures.isEmpty()) {
      return solved.figure(owner, name);
    }
    Double own = figures.get(name);
    if (own == null) {
      throw new ModelException(
          Location.NONE,
          "In this model the study '%s' has no result '%s'. It has %s."
              .formatted(
                  owner, name, Words.list(figures.keySet().stream().sorted().toList(), "and")));
    }
    return own;
  }

  @Override
  public double figure(String owner, String name, double[] place) {
    return owner.equals(study()) ? figure(owner, name) : solved.figure(owner, name, place);
  }

  @Override
  public Snapshot snapshot() {
    return Snapshot.of(solved);
  }

  @Override
  public String study() {
    return solved.study();
  }

  @Override
  public String loadCase() {
    return solved.loadCase();
  }

  @Override
  public int dimension() {
    return solved.dimension();
  }

  @Override
  public int unknowns() {
    return solved.unknowns();
  }

  @Override
  public List<Quantity> quantities() {
    return solved.quantities();
  }

  @Override
  public Sample at(double[] point) {
    return solved.at(point);
  }

  @Override
  public void forEachNode(@Nullable Region region, Consumer<Sample> visitor) {
    solved.forEachNode(region, visitor);
  }

  @Override
  public double integrate(@Nullable Region region, ToDoubleFunction<Sample> integrand) {
    return solved.integrate(region, integrand);
  }

  @Override
  public double[] reaction(Region region) {
    return solved.reaction(region);
  }

  @Override
  public Assessment assessment() {
    return solved.assessment();
  }

  @Override
  public double energy() {
    return solved.energy();
  }

  @Override
  public List<JointCheck> joints() {
    return solved.joints();
  }

  @Override
  public Balance balance() {
    return solved.balance();
  }

  @Override
  public List<PartResult> parts() {
    return solved.parts();
  }

  @Override
  public Skin skin() {
    return solved.skin();
  }
}
