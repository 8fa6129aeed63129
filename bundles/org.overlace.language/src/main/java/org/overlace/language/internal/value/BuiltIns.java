package org.overlace.language.internal.value;

import java.util.List;

/** The functions and names that every model has, declared once for the compiler and the editor. */
public final class BuiltIns {
  /** What a parameter is called if it takes a region. */
  public static final String REGION = "region";

  /** A function, or a name without parameters. */
  public record BuiltIn(String name, List<String> parameters, String description) {}

  /** The functions that need no solution. */
  public static final List<BuiltIn> MATH =
      List.of(
          of(
              "if",
              "The first value where the condition holds, else the second.",
              "condition",
              "a",
              "b"),
          of("sin", "The sine.", "angle"),
          of("cos", "The cosine.", "angle"),
          of("tan", "The tangent.", "angle"),
          of("asin", "The angle with this sine.", "value"),
          of("acos", "The angle with this cosine.", "value"),
          of("atan", "The angle with this tangent.", "value"),
          of("atan2", "The angle from the x axis to the point (x, y).", "y", "x"),
          of("sinh", "The hyperbolic sine.", "value"),
          of("cosh", "The hyperbolic cosine.", "value"),
          of("tanh", "The hyperbolic tangent.", "value"),
          of("exp", "The exponential function.", "value"),
          of("log", "The natural logarithm.", "value"),
          of("sqrt", "The square root.", "value"),
          of("abs", "The absolute value, of each component.", "value"),
          of("min", "The smallest of the numbers.", "a", "b"),
          of("max", "The largest of the numbers.", "a", "b"),
          of("norm", "The length of a vector, or the size of a tensor.", "vector"),
          of("dot", "The inner product of two vectors or two tensors.", "a", "b"));

  private static final String ANYWHERE = " Without a region, it is over the whole structure.";

  /** The functions that ask the solution. */
  public static final List<BuiltIn> RESULTS =
      List.of(
          of(
              "at",
              "The structure's value at a point: the patch's, where one has replaced the base.",
              "value",
              "point"),
          of("max", "The largest value at the region's nodes." + ANYWHERE, "value", REGION),
          of("min", "The smallest value at the region's nodes." + ANYWHERE, "value", REGION),
          of("integral", "The integral, with the thickness." + ANYWHERE, "value", REGION),
          of("mean", "The integral divided by the region's size." + ANYWHERE, "value", REGION),
          of("l2", "The root of the integral of the square." + ANYWHERE, "value", REGION),
          of("reaction", "What the supports there exert: a force, or a heat flow.", REGION),
          of("energy", "The strain energy."));

  /** The coordinates, in the order of their terms. */
  public static final List<BuiltIn> AXES =
      List.of(
          of("x", "The first coordinate."),
          of("y", "The second coordinate."),
          of("z", "The third coordinate."),
          of("t", "The time. It is 0 in a static study."));

  public static final List<BuiltIn> CONSTANTS =
      List.of(
          of("pi", "Half a turn, in radians."),
          of("true", "A condition that holds."),
          of("false", "A condition that does not hold."));

  private BuiltIns() {}

  private static BuiltIn of(String name, String description, String... parameters) {
    return new BuiltIn(name, List.of(parameters), description);
  }

  static List<String> names(List<BuiltIn> builtIns) {
    return builtIns.stream().map(BuiltIn::name).toList();
  }
}
