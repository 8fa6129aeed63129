package org.overlace.language.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overlace.core.result.Invariant;
import org.overlace.language.internal.term.Term;

/** What may follow the dot after a value. */
final class Members {
  private Members() {}

  /** The members of a value, by name. */
  static Map<String, Value> of(Value value) {
    var members = new LinkedHashMap<String, Value>();
    if (value instanceof Value.Group group) {
      members.putAll(group.members());
    } else if (value instanceof Value.Vector vector) {
      for (int axis = 0; axis < Math.min(3, vector.elements().size()); axis++) {
        members.put(vector.axes().get(axis), vector.elements().get(axis));
      }
    } else if (value instanceof Value.Tensor tensor) {
      List<String> names = Axes.pairs(tensor.axes());
      names.forEach(name -> members.put(name, tensor.components().get(names.indexOf(name))));
      List<Value.Scalar> numbers = tensor.numbers("A tensor");
      List<Term> terms = numbers.stream().map(Value.Scalar::term).toList();
      for (Invariant invariant : Invariant.values()) {
        Term term = Term.apply(components -> invariant.of(components, 0), terms);
        members.put(invariant.word(), new Value.Scalar(term, numbers.get(0).measure()));
      }
    }
    return members;
  }
}
