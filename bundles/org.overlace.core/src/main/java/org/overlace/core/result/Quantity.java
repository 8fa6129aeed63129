package org.overlace.core.result;

import java.util.List;
import org.overlace.core.keys.Dimension;

/**
 * A field of a result, such as the stress.
 *
 * @param components none for a scalar, {@link #VECTOR} or {@link #TENSOR}. In a report, a vector
 *     has only as many as the model has dimensions.
 * @param alias whether it only gives a component of another a name, as ux does; files leave it out
 */
public record Quantity(
    String name,
    List<String> components,
    Dimension dimension,
    String description,
    boolean alias,
    Reader reader) {

  public static final List<String> SCALAR = List.of();
  public static final List<String> VECTOR = List.of("x", "y", "z");

  /** A symmetric tensor, in the order of VTK. Shear components are tensor components. */
  public static final List<String> TENSOR = List.of("xx", "yy", "zz", "xy", "yz", "xz");

  /** Reads a component from a state. */
  @FunctionalInterface
  public interface Reader {
    double read(double[] state, int component);
  }

  /** Reads components that stand in the state from an index on. */
  public record Stored(int index) implements Reader {
    @Override
    public double read(double[] state, int component) {
      return state[index + component];
    }
  }

  /** Reads the von Mises equivalent of a {@link #TENSOR} that stands in the state at an index. */
  public record Mises(int index) implements Reader {
    @Override
    public double read(double[] state, int component) {
      double sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        double difference = state[index + axis] - state[index + (axis + 1) % 3];
        double shear = state[index + 3 + axis];
        sum += difference * difference / 2 + 3 * shear * shear;
      }
      return Math.sqrt(sum);
    }
  }

  /** Reads an invariant of a {@link #TENSOR} that stands in the state at an index. */
  public record OfTensor(Invariant invariant, int index) implements Reader {
    @Override
    public double read(double[] state, int component) {
      return invariant.of(state, index);
    }
  }

  /** A quantity that stands in the state as it is, from this index on. */
  public static Quantity stored(
      String name, List<String> components, Dimension dimension, String description, int index) {
    return new Quantity(name, components, dimension, description, false, new Stored(index));
  }

  /** The number of values at a point: 1, 3 or 6. */
  public int size() {
    return Math.max(1, components.size());
  }

  public double value(Sample sample, int component) {
    return reader.read(sample.state(), component);
  }
}
