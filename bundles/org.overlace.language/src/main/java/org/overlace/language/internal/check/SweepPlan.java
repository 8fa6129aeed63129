package org.overlace.language.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.language.internal.syntax.Source;
import org.overlace.language.internal.syntax.Suggestions;
import org.overlace.model.Sweep;
import org.overlace.model.Tuple;

/**
 * A sweep that is to be run.
 *
 * @param values the text of each
 */
public record SweepPlan(String name, String parameter, List<String> values, Location location) {
  /** Each is a whole solve. */
  private static final int MOST_VALUES = 1000;

  /** The plan of a statement, whose param must be one of these. */
  static SweepPlan of(Sweep sweep, Set<String> params) {
    String parameter = sweep.getParameter();
    if (!params.contains(parameter)) {
      throw new ModelException(
          Source.locate(sweep, "parameter"),
          "There is no param '%s' to sweep.%s"
              .formatted(parameter, Suggestions.orList(parameter, params, "The model has")));
    }
    if (!(sweep.getValues() instanceof Tuple list)) {
      throw Source.error(
          sweep.getValues(),
          "A sweep lists its values in brackets, as in 'sweep " + parameter + " in (8, 16, 32)'.");
    }
    if (list.getElements().size() > MOST_VALUES) {
      throw Source.error(list, "A sweep has at most " + MOST_VALUES + " values.");
    }
    return new SweepPlan(
        Objects.requireNonNullElse(sweep.getName(), parameter),
        parameter,
        list.getElements().stream().map(Source::text).toList(),
        Source.locate(sweep));
  }

  public String last() {
    return values.get(values.size() - 1);
  }
}
