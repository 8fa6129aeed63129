package org.overlace.language.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.problem.Frame;
import org.overlace.core.result.Quantity;
import org.overlace.geometry.Vectors;
import org.overlace.language.internal.term.Term;

/** Takes vectors and tensors to other axes. */
final class Axes {
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

  private Axes() {}

  /** The names of a tensor's components along some axes. */
  static List<String> pairs(List<String> axes) {
    return Arrays.stream(PAIRS).map(pair -> axes.get(pair[0]) + axes.get(pair[1])).toList();
  }

  /** The place of an entry among a tensor's components. */
  static int place(int i, int j) {
    return i == j ? i : i + j == 1 ? 3 : i + j == 3 ? 4 : 5;
  }

  /** The components of a tensor along three unit vectors. */
  static double[] turn(double[] tensor, double[][] axes) {
    var turned = new double[PAIRS.length];
    Arrays.setAll(turned, k -> between(tensor, axes[PAIRS[k][0]], axes[PAIRS[k][1]]));
    return turned;
  }

  /** a · T b. */
  static double between(double[] tensor, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum += a[i] * tensor[place(i, j)] * b[j];
      }
    }
    return sum;
  }

  /** {@code local(VALUE, FRAME)}. */
  static Value local(Value value, Frame frame) {
    String subject = "The first argument of local";
    boolean isTensor = value.known() instanceof Value.Tensor;
    boolean isVector =
        value instanceof Value.Vector vector
            && List.of(2, 3).contains(vector.elements().size())
            && vector.elements().stream().allMatch(Value.Scalar.class::isInstance);
    if (!(isTensor || isVector) || !value.axes().equals(Quantity.VECTOR)) {
      throw new ModelException(
          Location.NONE, subject + " must be a vector or a tensor along x, y and z.");
    }
    List<Value.Scalar> numbers = value.numbers(subject);
    int count = numbers.size();
    var operands = new ArrayList<>(numbers.stream().map(Value.Scalar::term).toList());
    if (frame.isCylindrical()) {
      operands.addAll(Term.COORDINATES.subList(0, 3));
    }
    var components = new ArrayList<Value>();
    for (int index = 0; index < count; index++) {
      int k = index;
      ToDoubleFunction<double[]> component =
          inputs -> {
            double[][] axes = frame.axesAt(Arrays.copyOfRange(inputs, count, count + 3));
            return isTensor
                ? between(inputs, axes[PAIRS[k][0]], axes[PAIRS[k][1]])
                : Vectors.dot(Arrays.copyOf(Arrays.copyOf(inputs, count), 3), axes[k]);
          };
      components.add(new Value.Scalar(Term.apply(component, operands), numbers.get(0).measure()));
    }
    return isTensor
        ? new Value.Tensor(components, frame.axisNames())
        : new Value.Vector(components, count + 1, frame.axisNames());
  }
}
