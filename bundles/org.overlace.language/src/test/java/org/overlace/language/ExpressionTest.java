package org.overlace.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.keys.Field;
import org.overlace.core.problem.Problem;

class ExpressionTest {
  /** An expression with the function that it should compile to. */
  private record Sample(String text, DoubleUnaryOperator ofX) {}

  private static Field young(String params, String expression) {
    String text = Models.PLATE.replace("210 [GPa]", expression) + params;
    return Models.problem(text).parts().get(0).material().kinds().get(0).settings().get(Toys.YOUNG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -2^2                                | -4
      2^3^2                               | 512
      2^-1                                | 0.5
      1 - 2 - 3                           | -4
      12 / 2 / 3                          | 2
      1. + .5e1                           | 6
      if(not 1 > 2 and 2 != 2 or 1 <= 1, 7, 8) | 7
      norm((3, 4))                        | 5
      dot((1, 2), 2 * (3, 4) - (1, 1))    | 19
      max(1, 5, 3) + min((4, 2))          | 7
      (7, 8, 9).z                         | 9
      atan2(1, 1) / 45 [deg]              | 1
      50 % * 1 [m]                        | 500
      sqrt(4 [cm^2]) + 1 [in]             | 45.4
      """)
  void arithmeticFollowsTheUsualRules(String expression, double expected) {
    assertEquals(expected, Models.value(Models.PLATE + "report r = " + expression), 1e-12);
  }

  @Test
  void randomExpressionsAgreeWithJava() {
    var random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      Sample sample = sample(random, 4);
      Field field = young("param p = " + sample.text, "1 + abs(p)");
      double x = random.nextDouble() * 4 - 2;
      double expected = 1 + Math.abs(sample.ofX.applyAsDouble(x));
      assertEquals(expected, field.at(x, 0, 0, 0), 1e-12 * expected, sample.text);
    }
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      double number = random.nextInt(40) / 8.0;
      return random.nextBoolean()
          ? new Sample("x", x -> x)
          : new Sample(Double.toString(number), x -> number);
    }
    Sample a = sample(random, depth - 1);
    Sample b = sample(random, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> combine("(%s + %s)", a, b, Double::sum);
      case 1 -> combine("(%s - %s)", a, b, (u, v) -> u - v);
      case 2 -> combine("(%s * -%s)", a, b, (u, v) -> u * -v);
      case 3 -> combine("(%s / (1 + %s^2))", a, b, (u, v) -> u / (1 + v * v));
      case 4 -> combine("max(%s, %s)", a, b, Math::max);
      case 5 -> combine("(sin(%s) * tanh(%s))", a, b, (u, v) -> Math.sin(u) * Math.tanh(v));
      default -> combine("if(%s >= 1, %s, 2)", a, b, (u, v) -> u >= 1 ? v : 2);
    };
  }

  private static Sample combine(String form, Sample a, Sample b, DoubleBinaryOperator operator) {
    return new Sample(
        String.format(form, a.text, b.text),
        x -> operator.applyAsDouble(a.ofX.applyAsDouble(x), b.ofX.applyAsDouble(x)));
  }

  @Test
  void constantsAreFoldedThroughParamsInAnyOrder() {
    assertEquals(Field.constant(7), young("param a = if(b > 1, 2 * b + 1, x)  param b = 3", "a"));
  }

  @Test
  void paramsThatUseParamsTwiceCostNoMoreThanTheirNumberOnAnyThread() {
    var params = new StringBuilder("param p0 = x\n");
    for (int level = 1; level <= 100; level++) {
      params.append("param p" + level + " = p" + (level - 1) + " + p" + (level - 1) + "\n");
    }
    Field field = young(params + "fix plate where p100 == 0 { ux = 0 }", "p100");
    IntStream.range(1, 20_000)
        .parallel()
        .forEach(x -> assertEquals(Math.scalb((double) x, 100), field.at(x, 0, 0, 0)));
  }

  @Test
  void endlessChainsAndHugeListsOfParamsAreRefused() {
    var forwards = new StringBuilder("param p0 = x\n");
    var backwards = new StringBuilder("param p3000 = x\n");
    var lists = new StringBuilder("param p0 = 1\n");
    for (int level = 1; level <= 3000; level++) {
      forwards.append("param p" + level + " = sin(p" + (level - 1) + ")\n");
      backwards.append("param p" + (level - 1) + " = sin(p" + level + ")\n");
      lists.append("param p" + level + " = (p" + (level - 1) + ", p" + (level - 1) + ")\n");
    }
    Models.only(Models.check(forwards.toString()), "nested more than");
    assertTrue(
        Models.check(backwards.toString()).stream()
            .allMatch(message -> message.text().contains("nested more than")));
    Models.only(Models.check(lists.toString()), "A list may hold");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x == 0.3 * 10 + 1e-9            | 5
      x >= 3 + 1e-9                   | 40
      x <= 3 - 1e-9                   | 20
      x < 3 + 1e-9                    | 15
      x^2 + y^2 == 25 + 1e-6          | 3
      1e9 * x == 3e9 + 1              | 5
      1e-9 * x == 0                   | 5
      sqrt(x) == 0 or not y != 4      | 15
      """)
  void comparisonsInWhereForgiveRoundingOfTheCoordinates(String condition, int nodes) {
    Problem problem = Models.problem(Models.PLATE + "fix plate where " + condition + " { ux = 0 }");
    assertEquals(nodes, problem.supports().get(0).region().nodes().length);
  }
}
