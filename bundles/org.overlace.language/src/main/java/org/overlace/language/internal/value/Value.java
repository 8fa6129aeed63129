package org.overlace.language.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.result.Quantity;
import org.overlace.language.internal.term.Term;
import org.overlace.model.StringLiteral;

/** What an expression stands for. Its numbers are terms, in the model's units. */
public sealed interface Value {
  /** What it is, for messages: "a number". */
  String noun();

  /** A number, which may vary. */
  record Scalar(Term term, Measure measure) implements Value {
    static Scalar bare(double value) {
      return new Scalar(Term.constant(value), Measure.BARE);
    }

    /** The term for a place that takes a temperature on the model's scale. */
    public Term onModelScale() {
      return term.plus(measure.level().shift());
    }

    @Override
    public String noun() {
      return "a number";
    }
  }

  /** A condition. */
  record Truth(Term term) implements Value {
    @Override
    public String noun() {
      return "a condition";
    }
  }

  /**
   * A vector or a list.
   *
   * @param size how many numbers it holds at all depths
   */
  record Vector(List<Value> elements, int size, List<String> axes) implements Value {
    private static final int LARGEST = 100_000;

    static Vector of(List<Value> elements) {
      long size = 1;
      for (Value element : elements) {
        size += element instanceof Vector inner ? inner.size : 1;
      }
      if (size > LARGEST || depth(elements) > 4) {
        throw new ModelException(
            Location.NONE, "A list may hold at most 100,000 values, nested at most 4 deep.");
      }
      return new Vector(List.copyOf(elements), (int) size, Quantity.VECTOR);
    }

    private static int depth(List<Value> elements) {
      int deepest = 0;
      for (Value element : elements) {
        deepest = Math.max(deepest, element instanceof Vector inner ? depth(inner.elements) : 0);
      }
      return deepest + 1;
    }

    @Override
    public String noun() {
      return "a vector of " + elements.size();
    }
  }

  /** A symmetric tensor, with the components of {@link Quantity#TENSOR}. */
  record Tensor(List<Value> components, List<String> axes) implements Value {
    @Override
    public String noun() {
      return "a tensor";
    }
  }

  /** Some named values, such as a force and its moment. */
  record Group(Map<String, Value> members) implements Value {
    @Override
    public String noun() {
      return "a group of results";
    }
  }

  /** A string, with the literal that wrote it, against whose file a path is resolved. */
  record Text(StringLiteral literal) implements Value {
    @Override
    public String noun() {
      return "a string";
    }
  }

  /**
   * A word, a region, a mesh or a mistake: something that a param may hold, but that is no value.
   *
   * @param complaint the error for a place that needs a value
   */
  record Symbol(Supplier<RuntimeException> complaint) implements Value {
    @Override
    public String noun() {
      return "a word";
    }
  }

  /** The names of the axes that its components refer to. */
  default List<String> axes() {
    return Quantity.VECTOR;
  }

  /** This value, unless it is a symbol. */
  default Value known() {
    if (this instanceof Symbol symbol) {
      throw symbol.complaint().get();
    }
    return this;
  }

  /** This value as a number. The subject is what the error calls the place that needs one. */
  default Scalar scalar(String subject) {
    if (known() instanceof Scalar scalar) {
      return scalar;
    }
    String hint = this instanceof Tensor ? " Take a component, such as .xx." : "";
    if (this instanceof Group group) {
      hint = " Take its ." + Words.list(List.copyOf(group.members().keySet()), "or") + ".";
    }
    throw new ModelException(
        Location.NONE, subject + " must be a number, but it is " + noun() + "." + hint);
  }

  /** This value as a condition. */
  default Term truth(String subject) {
    if (known() instanceof Truth truth) {
      return truth.term();
    }
    throw new ModelException(
        Location.NONE, subject + " must be true, false or a comparison, but it is " + noun() + ".");
  }

  /** The elements of this value as a vector. A number counts as a vector of one. */
  default List<Value> elements(String subject) {
    if (known() instanceof Vector vector) {
      return vector.elements();
    }
    if (this instanceof Scalar) {
      return List.of(this);
    }
    throw new ModelException(
        Location.NONE, subject + " must be a vector, such as (1, 0), but it is " + noun() + ".");
  }

  /** The same shape with each number changed. */
  default Value map(String subject, UnaryOperator<Scalar> change) {
    if (this instanceof Vector vector) {
      return new Vector(
          vector.elements().stream().map(each -> each.map(subject, change)).toList(),
          vector.size(),
          vector.axes());
    }
    if (this instanceof Tensor tensor) {
      return new Tensor(
          tensor.components().stream().map(each -> each.map(subject, change)).toList(),
          tensor.axes());
    }
    return change.apply(scalar(subject));
  }

  /** Each number in it, in order. */
  default List<Scalar> numbers(String subject) {
    var numbers = new ArrayList<Scalar>();
    map(
        subject,
        number -> {
          numbers.add(number);
          return number;
        });
    return numbers;
  }
}
