package org.overlace.language.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A term compiled to closures. It is safe on any thread, and only {@link Term#apply} allocates. A
 * term with several users is worked out once for each point, into a slot that belongs to the
 * calling thread.
 */
public final class Formula {
  private static final double[] NONE = {};

  private interface Closure {
    double at(double x, double y, double z, double t, double[] slots);
  }

  private final Closure root;
  private final Closure[] shared;
  private final int inputCount;
  private final @Nullable ThreadLocal<double[]> scratch;

  /** Compiles a term of x, y, z and t. */
  public Formula(Term term) {
    this(term, List.of());
  }

  /**
   * Compiles a term that also has inputs, whose subjects are listed in the order of their values.
   */
  public Formula(Term term, List<?> inputs) {
    var builder = new Builder(inputs);
    builder.countUsers(term);
    root = builder.closure(term);
    shared = builder.shared.toArray(new Closure[0]);
    inputCount = inputs.size();
    int slots = inputCount + shared.length;
    scratch = shared.length == 0 ? null : ThreadLocal.withInitial(() -> new double[slots]);
  }

  public double at(double x, double y, double z, double t) {
    return at(x, y, z, t, NONE);
  }

  public double at(double x, double y, double z, double t, double[] inputs) {
    if (scratch == null) {
      return root.at(x, y, z, t, inputs);
    }
    double[] slots = scratch.get();
    System.arraycopy(inputs, 0, slots, 0, inputCount);
    for (int index = 0; index < shared.length; index++) {
      slots[inputCount + index] = shared[index].at(x, y, z, t, slots);
    }
    return root.at(x, y, z, t, slots);
  }

  private static final class Builder {
    private final List<?> inputs;
    private final IdentityHashMap<Term, Integer> users = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Closure> readers = new IdentityHashMap<>();
    private final List<Closure> shared = new ArrayList<>();

    Builder(List<?> inputs) {
      this.inputs = inputs;
    }

    void countUsers(Term term) {
      if (users.merge(term, 1, Integer::sum) == 1) {
        for (Term operand : term.operands()) {
          countUsers(operand);
        }
      }
    }

    Closure closure(Term term) {
      Operator operator = term.operator();
      if (operator == null) {
        return leaf(term);
      }
      Closure known = readers.get(term);
      if (known != null) {
        return known;
      }
      Closure closure =
          operator == Operator.APPLY ? application(term) : operation(operator, term.operands());
      if (users.getOrDefault(term, 1) == 1) {
        return closure;
      }
      Closure reader = slot(inputs.size() + shared.size());
      shared.add(closure);
      readers.put(term, reader);
      return reader;
    }

    private Closure application(Term term) {
      Closure[] operands = term.operands().stream().map(this::closure).toArray(Closure[]::new);
      ToDoubleFunction<double[]> function = term.function();
      return (x, y, z, t, slots) -> {
        var values = new double[operands.length];
        Arrays.setAll(values, index -> operands[index].at(x, y, z, t, slots));
        return function.applyAsDouble(values);
      };
    }

    private Closure leaf(Term term) {
      if (term.isConstant()) {
        double value = term.value();
        return (x, y, z, t, slots) -> value;
      }
      return switch (Term.COORDINATES.indexOf(term)) {
        case 0 -> (x, y, z, t, slots) -> x;
        case 1 -> (x, y, z, t, slots) -> y;
        case 2 -> (x, y, z, t, slots) -> z;
        case 3 -> (x, y, z, t, slots) -> t;
        default -> slot(Objects.checkIndex(inputs.indexOf(term.subject()), inputs.size()));
      };
    }

    private static Closure slot(int index) {
      return (x, y, z, t, slots) -> slots[index];
    }

    private Closure operation(Operator operator, List<Term> operands) {
      Closure a = closure(operands.get(0));
      if (operands.size() == 1) {
        return (x, y, z, t, slots) -> operator.apply(a.at(x, y, z, t, slots), 0);
      }
      Closure b = closure(operands.get(1));
      if (operator == Operator.CHOOSE) {
        Closure c = closure(operands.get(2));
        return (x, y, z, t, slots) -> (a.at(x, y, z, t, slots) != 0 ? b : c).at(x, y, z, t, slots);
      }
      return switch (operator) {
        case ADD -> (x, y, z, t, slots) -> a.at(x, y, z, t, slots) + b.at(x, y, z, t, slots);
        case SUBTRACT -> (x, y, z, t, slots) -> a.at(x, y, z, t, slots) - b.at(x, y, z, t, slots);
        case MULTIPLY -> (x, y, z, t, slots) -> a.at(x, y, z, t, slots) * b.at(x, y, z, t, slots);
        default ->
            (x, y, z, t, slots) -> operator.apply(a.at(x, y, z, t, slots), b.at(x, y, z, t, slots));
      };
    }
  }
}
