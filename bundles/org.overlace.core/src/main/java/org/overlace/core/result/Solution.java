package org.overlace.core.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.overlace.core.keys.Units;

/** The results of a problem, in the order of its studies, their cases and their steps. */
public record Solution(Units units, List<Result> results) {
  /** The last step of a study and a case. */
  public Optional<Result> find(String study, String loadCase) {
    return results.stream()
        .filter(result -> result.study().equals(study) && result.loadCase().equals(loadCase))
        .reduce((earlier, later) -> later);
  }

  /** The last step of each study and case. */
  public List<Result> lastSteps() {
    var last = new LinkedHashMap<List<String>, Result>();
    results.forEach(result -> last.put(List.of(result.study(), result.loadCase()), result));
    return List.copyOf(last.values());
  }

  /** The unknowns of the largest system that was solved. */
  public int unknowns() {
    return results.stream().mapToInt(Result::unknowns).max().orElse(0);
  }
}
