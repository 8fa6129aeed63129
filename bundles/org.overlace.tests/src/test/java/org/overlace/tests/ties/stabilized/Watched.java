package org.overlace.tests.ties.stabilized;

import java.util.List;
import java.util.Map;
import org.overlace.core.keys.Key;
import org.overlace.core.problem.Coupling;
import org.overlace.core.result.Figure;
import org.overlace.core.spi.Assembly;
import org.overlace.core.spi.Contact;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.CouplingMethod;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.Tie;
import org.overlace.coupling.stabilized.internal.Stabilized;
import org.overlace.coupling.stabilized.internal.StabilizedTie;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;
import org.overlace.tests.Model;

/** The stabilised tie under the word {@code watched}, which shows a visitor its multiplier. */
record Watched(StabilizedTie.Visitor visitor) implements CouplingMethod {
  Contributions contributions() {
    return Model.CONTRIBUTIONS.plus(
        CouplingMethod.class,
        new Contributions.Entry<>("watched", "com.acme", "For a test.", this));
  }

  @Override
  public List<Key<?>> keys() {
    return new Stabilized().keys();
  }

  @Override
  public List<Figure> figures() {
    return new Stabilized().figures();
  }

  @Override
  public Contact contact() {
    return Contact.TOUCH;
  }

  @Override
  public boolean passesPatchTest(Seam seam) {
    return new Stabilized().passesPatchTest(seam);
  }

  @Override
  public Joint join(Coupling coupling, Joint.Site site) {
    var tie = (StabilizedTie) new Stabilized().join(coupling, site);
    return new Tie() {
      @Override
      public Seam seam() {
        return tie.seam();
      }

      @Override
      public String summary() {
        return tie.summary();
      }

      @Override
      public void assemble(Assembly assembly) {
        tie.assemble(assembly);
      }

      @Override
      public Map<String, Double> figures(Sweep sweep, double[] unknowns, double[] forces) {
        tie.forEachPoint(sweep, unknowns, visitor);
        return tie.figures(sweep, unknowns, forces);
      }
    };
  }
}
