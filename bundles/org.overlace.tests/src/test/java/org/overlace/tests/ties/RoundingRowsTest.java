package org.overlace.tests.ties;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.problem.Coupling;
import org.overlace.core.spi.Assembly;
import org.overlace.core.spi.Contact;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.CouplingMethod;
import org.overlace.core.spi.Joint;
import org.overlace.tests.Model;

/** The terms of a joint may have rows that hold nothing but rounding. */
class RoundingRowsTest {

  /** A spring between the first nodes of two parts, with a stray entry in the row of another. */
  private record Spring(double stray) implements CouplingMethod {
    @Override
    public Contact contact() {
      return Contact.TOUCH;
    }

    @Override
    public Joint join(Coupling coupling, Joint.Site site) {
      int first = site.first().firstFunction();
      int[] ends = {first, site.second().firstFunction()};
      return new Joint() {
        @Override
        public String summary() {
          return "A spring.";
        }

        @Override
        public void assemble(Assembly assembly) {
          assembly.terms().add(ends, ends, new double[] {1, -1, -1, 1});
          int[] pair = {first, first + 1};
          assembly.terms().add(pair, pair, new double[] {0, stray, stray, 0});
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-17, 1e-15})
  void theyHoldNothing(double stray) {
    var spring =
        new Contributions.Entry<CouplingMethod>(
            "spring", "com.acme", "For a test.", new Spring(stray));
    Model.of(
"""
material m : thermal { conductivity = 1 }
part left : heat { mesh = box(min = (0,), max = (1,), cells = (2,), element = line2)  material = m }
part right : heat { mesh = box(min = (1,), max = (2,), cells = (2,), element = line2)  material = m }
couple right to left by spring
solve static
""")
        .with(Model.CONTRIBUTIONS.plus(CouplingMethod.class, spring))
        .assertError(2, "not held", "'left'", "'right'");
  }
}
