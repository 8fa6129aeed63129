package org.overlace.language;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Problem;
import org.overlace.core.problem.Region;
import org.overlace.core.problem.Study;
import org.overlace.core.result.Balance;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Result;
import org.overlace.core.result.Sample;
import org.overlace.core.result.Skin;
import org.overlace.mesh.Mesh;

/**
 * A closed-form state on the first part, a box of equal cells: u = (x / 100, -y / 100), a stress of
 * 100 + y along x with a shear of 3, and a temperature of 20 + x. Each further study doubles it.
 */
record ToyResult(String study, Mesh mesh, double factor) implements Result {
  static ToyResult of(Problem problem, Settings settings) {
    List<Study> studies = problem.studies();
    int index = studies.stream().map(study -> study.kind().settings()).toList().indexOf(settings);
    return new ToyResult(studies.get(index).name(), problem.parts().get(0).mesh(), 1 << index);
  }

  @Override
  public Sample at(double[] point) {
    double[] state = {
      point[0] / 100, -point[1] / 100, 0, 100 + point[1], 0, 0, 3, 0, 0, 20 + point[0]
    };
    return new Sample() {
      @Override
      public double[] point() {
        return point;
      }

      @Override
      public double[] state() {
        return Arrays.stream(state).map(value -> factor * value).toArray();
      }
    };
  }

  @Override
  public void forEachNode(Region region, Consumer<Sample> visitor) {
    IntStream nodes =
        region == null ? IntStream.range(0, mesh.nodeCount()) : Arrays.stream(region.nodes());
    nodes.forEach(node -> visitor.accept(at(centre(new int[] {node}))));
  }

  @Override
  public double integrate(Region region, ToDoubleFunction<Sample> integrand) {
    IntStream cells =
        region == null ? IntStream.range(0, mesh.cellCount()) : Arrays.stream(region.cells());
    return cells
            .parallel()
            .mapToDouble(cell -> integrand.applyAsDouble(at(centre(mesh.cellNodes(cell)))))
            .sum()
        * mesh.measure()
        / mesh.cellCount();
  }

  private double[] centre(int[] nodes) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                Arrays.stream(nodes)
                    .mapToDouble(node -> mesh.coordinate(node, axis))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  @Override
  public double[] reaction(Region region) {
    return new double[] {-7, 2};
  }

  @Override
  public double energy() {
    return 11;
  }

  @Override
  public double figure(String coupling, String name) {
    return (coupling + name).length();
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
    return mesh.dimension();
  }

  @Override
  public int unknowns() {
    return mesh.nodeCount();
  }

  @Override
  public List<Quantity> quantities() {
    return Toys.QUANTITIES;
  }

  @Override
  public List<JointCheck> joints() {
    return List.of();
  }

  @Override
  public Balance balance() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<PartResult> parts() {
    return List.of();
  }

  @Override
  public Skin skin() {
    throw new UnsupportedOperationException();
  }
}
