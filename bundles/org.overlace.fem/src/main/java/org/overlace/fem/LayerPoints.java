package org.overlace.fem;

import java.util.Arrays;
import java.util.List;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Vectors;

/**
 * One layer of a piece at its quadrature points: its functions, and its weight in the structure.
 */
public final class LayerPoints {
  private final Body body;
  private final List<Overlay> overlays;
  private final Section section;
  private final CellPoint point;
  private final Jets jets = new Jets();
  private final double[] vertexShapes = new double[8];
  private final double[] vertexSlopes = new double[24];
  private final double[] slope = new double[3];
  private int cell;
  private int[] functions = new int[0];
  private double[] values = new double[0];
  private double[] gradients = new double[0];
  private double[] references = new double[0];
  private double[] sections = new double[0];

  /** For each point, the gradient of the weight and then the weight. */
  private double[] weights = new double[0];

  /** The same for its share of what the upper layers leave. */
  private double[] shares = new double[0];

  LayerPoints(Body body, Stack stack, Section section) {
    this.body = body;
    this.section = section;
    overlays = stack.under(body);
    point = new CellPoint(body.mesh());
  }

  void start(int newCell, int count) {
    cell = newCell;
    functions = body.functions(cell);
    jets.resize(count, functions.length, body.mesh().dimension());
    values = Buffers.atLeast(values, functions.length);
    gradients = Buffers.atLeast(gradients, 3 * functions.length);
    references = Buffers.atLeast(references, 3 * count);
    sections = Buffers.atLeast(sections, count);
    weights = Buffers.atLeast(weights, 4 * count);
    shares = Buffers.atLeast(shares, 4 * count);
  }

  CellPoint cellPoint() {
    return point.enter(cell);
  }

  /** Records a point whose jets are in place, and where no other layer lies. */
  void recordAlone(int index, double[] reference, double[] position) {
    for (int axis = 0; axis < 3; axis++) {
      references[3 * index + axis] = reference[3 * index + axis];
      weights[4 * index + axis] = 0;
      shares[4 * index + axis] = 0;
    }
    weights[4 * index + 3] = 1;
    shares[4 * index + 3] = 1;
    sections[index] = section.at(position);
  }

  /**
   * Records the place where its cell point is, and takes its weight from what the upper layers have
   * left.
   *
   * @param left the gradient and the value of that remainder
   */
  void record(int index, double[] left, boolean isLowest) {
    body.space().evaluate(point, values, gradients);
    int dimension = jets.slots() - 1;
    for (int function = 0; function < functions.length; function++) {
      for (int axis = 0; axis < dimension; axis++) {
        jets.set(index, axis, function, gradients[3 * function + axis]);
      }
      jets.set(index, dimension, function, values[function]);
    }
    System.arraycopy(point.reference(), 0, references, 3 * index, 3);
    sections[index] = section.at(point.position());
    int at = 4 * index;
    Arrays.fill(shares, at, at + 3, 0);
    shares[at + 3] = 1;
    for (int i = 0; i < overlays.size() && !isLowest; i++) {
      double[] atVertices = overlays.get(i).share().atVertices(cell);
      if (atVertices != null) {
        multiplyByShare(at, atVertices);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      weights[at + axis] = left[axis] * shares[at + 3] + left[3] * shares[at + axis];
    }
    weights[at + 3] = left[3] * shares[at + 3];
    for (int i = 0; i < 4; i++) {
      left[i] -= weights[at + i];
    }
  }

  private void multiplyByShare(int at, double[] atVertices) {
    point.type().linear().shapes(point.reference(), vertexShapes, vertexSlopes);
    double share = 0;
    Arrays.fill(slope, 0);
    for (int vertex = 0; vertex < atVertices.length; vertex++) {
      share += vertexShapes[vertex] * atVertices[vertex];
      for (int axis = 0; axis < 3; axis++) {
        slope[axis] += vertexSlopes[3 * vertex + axis] * atVertices[vertex];
      }
    }
    point.toGlobalGradient(slope, 0, slope, 0);
    share = Math.max(0, Math.min(1, share));
    for (int axis = 0; axis < 3; axis++) {
      shares[at + axis] = shares[at + axis] * share + shares[at + 3] * slope[axis];
    }
    shares[at + 3] *= share;
  }

  public Layer layer() {
    return new Layer(body, cell);
  }

  /** The numbers of its functions in the structure. */
  public int[] functions() {
    return functions;
  }

  public Jets jets() {
    return jets;
  }

  /** Its share of the energy at a point. The layers' weights sum to one. */
  public double weight(int index) {
    return weights[4 * index + 3];
  }

  public double weightGradient(int index, int axis) {
    return weights[4 * index + axis];
  }

  /** Its share of what the upper layers leave at a point: 1 for the lowest. */
  public double share(int index) {
    return shares[4 * index + 3];
  }

  public double shareGradient(int index, int axis) {
    return shares[4 * index + axis];
  }

  /** Its thickness, cross-section or circumference at a point. */
  public double section(int index) {
    return sections[index];
  }

  /** The reference coordinates of a point in its cell. */
  public double[] reference(int index) {
    return Vectors.point(references, index);
  }

  /**
   * Fills the jet of a field at a point, in the order of {@link Law}.
   *
   * @param unknowns those of the whole structure
   */
  public void fieldJet(int index, double[] unknowns, int components, double[] jet) {
    int slots = jets.slots();
    for (int component = 0; component < components; component++) {
      if (slots == 4) {
        solidJet(index, unknowns, components, component, jet);
        continue;
      }
      for (int slot = 0; slot < slots; slot++) {
        double sum = 0;
        for (int i = 0; i < functions.length; i++) {
          sum += jets.get(index, slot, i) * unknowns[functions[i] * components + component];
        }
        jet[component * slots + slot] = sum;
      }
    }
  }

  /** Fetches each unknown once for all four sums. */
  private void solidJet(int index, double[] unknowns, int components, int component, double[] jet) {
    double[] data = jets.data();
    int count = functions.length;
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    double value = 0;
    for (int i = 0; i < count; i++) {
      double unknown = unknowns[functions[i] * components + component];
      int at = 4 * index * count + i;
      alongX += data[at] * unknown;
      alongY += data[at + count] * unknown;
      alongZ += data[at + 2 * count] * unknown;
      value += data[at + 3 * count] * unknown;
    }
    jet[4 * component] = alongX;
    jet[4 * component + 1] = alongY;
    jet[4 * component + 2] = alongZ;
    jet[4 * component + 3] = value;
  }
}
