package org.overlace.core.result;

import java.util.List;
import java.util.Map;
import org.overlace.core.keys.Dimension;

/**
 * The self-check of one coupling.
 *
 * @param summary one sentence: what is joined, and the parameters that were chosen
 * @param figures by name, in the order of {@link #FIGURES} and then the method's own; with the
 *     patch test only if it was run
 */
public record JointCheck(String name, String method, String summary, Map<String, Double> figures) {
  /** The figure that is computed on request. */
  public static final String PATCH_TEST = "patch_test";

  /** What every coupling offers. */
  public static final List<Figure> FIGURES =
      List.of(
          new Figure(
              "measure", Dimension.NONE, "The length, area or volume that is glued or tied."),
          new Figure(
              "uncovered",
              Dimension.NONE,
              "The share of the glue zone that has no base under it, or of a tie's first region that nothing touches."),
          new Figure(
              "untied",
              Dimension.NONE,
              "The number of nodes of a tie's first region that nothing touches."),
          new Figure(
              "gap",
              Dimension.LENGTH,
              "The largest distance between boundaries of the parts that are taken as one."),
          new Figure(
              "force_imbalance",
              Dimension.NONE,
              "The net force or heat flow of the joint, relative to what it carries."),
          new Figure(
              "moment_imbalance",
              Dimension.NONE,
              "The net moment of the joint, relative to what it carries."),
          new Figure(
              "jump",
              Dimension.NONE,
              "The difference of the parts' solutions, relative to the solution's variation over the glue zone or across a tied cell."),
          new Figure("iterations", Dimension.NONE, "The iterations of the solve."),
          new Figure(
              PATCH_TEST,
              Dimension.NONE,
              "The largest relative error of stress or flux under uniform states, on the model's"
                  + " own meshes. It costs a second solve."));
}
