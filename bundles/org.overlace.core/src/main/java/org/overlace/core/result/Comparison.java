package org.overlace.core.result;

import java.util.List;
import org.overlace.core.Message;

/**
 * A model solved once with each method that can join its parts.
 *
 * @param status OK if any method solved it
 * @param messages those that do not depend on the method
 */
public record Comparison(Outcome.Status status, List<Row> rows, List<Message> messages) {
  /**
   * The run of one method. Its figures are NaN if it did not solve.
   *
   * @param patchTest the largest of all joints
   * @param imbalance the largest of force or moment, of all joints
   * @param seconds the time to solve, without reading the model and without the patch test
   */
  public record Row(
      String method,
      Outcome.Status status,
      List<Outcome.Report> reports,
      double patchTest,
      double imbalance,
      int unknowns,
      double seconds,
      List<Message> messages) {}
}
