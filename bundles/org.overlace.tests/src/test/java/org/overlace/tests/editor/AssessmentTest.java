package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's help with frames, point parts and the functions of an assessment. */
class AssessmentTest {
  private static final String NAMES =
      "frame tube : cylindrical { }¶part pin : point { at = (0, 0) }¶sweep pull in (1, 2) as h¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          frame f : |                                          # cylindrical
          frame f : cartesian { | }                            # x_axis
          part q : point { | }                                 # at
          couple plate.xmax to pin by |                        # rigid
          fix plate.xmin { | }                                 # normal
          fix plate.xmin { frame = | }                         # tube
          fix pin { | }                                        # rz
          load pin { force = (1, 0) | }                        # moment
          report r = |                                         # linearize
          report r = max(|)                                    # tresca
          report r = local(stress, |)                          # tube
          report r = rate(1, |)                                # h
          report r = transmitted(|)                            # glue
          report r = pin.|                                     # rz
          report r = linearize(stress, line((0, 0), (1, 0))).| # bending
          report r = reaction(plate.xmin, about = (0, 0)).|    # moment
          """)
  void itProposes(String statement, String word) {
    List<String> proposals = Editing.plate(NAMES + statement).proposals();
    assertTrue(proposals.contains(word), proposals::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          frame f : cartesian { ori|gin = (0, 0) } # A point on its axis
          load pin { mom|ent = 1 }                 # about z
          load plate { grav|ity = (0, 1) }         # acceleration
          report r = arg|max(mises)                # largest
          """)
  void itExplains(String statement, String words) {
    String hover = Editing.plate(NAMES + statement).hover();
    assertTrue(hover.contains(words), hover);
  }
}
