package org.overlace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.Contribution;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.EnrichmentKind;
import org.overlace.core.spi.LinearSolver;
import org.overlace.core.spi.MaterialKind;
import org.overlace.fem.Space;
import org.overlace.geometry.CellPoint;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.Multifrontal;
import org.overlace.linalg.SparseMatrix;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** Another vendor's contributions work from a model file, as the built-in ones do. */
class ThirdPartyTest {
  private static final Key<Double> FACTOR =
      Key.real("factor", Dimension.NONE, "A factor.").above(0);

  private final AtomicInteger factorisations = new AtomicInteger();

  /** A line's space with a parabola in each cell, which belongs to the cell's second node. */
  private record Bubbles(Space plain, double height) implements Space {
    @Override
    public Mesh mesh() {
      return plain.mesh();
    }

    @Override
    public int size() {
      return plain.size() + mesh().cellCount();
    }

    @Override
    public int node(int function) {
      return function < plain.size()
          ? plain.node(function)
          : mesh().node(function - plain.size(), 1);
    }

    @Override
    public int degree(int cell) {
      return 2;
    }

    @Override
    public int[] functions(int cell) {
      return IntStream.concat(
              Arrays.stream(plain.functions(cell)), IntStream.of(plain.size() + cell))
          .toArray();
    }

    @Override
    public void evaluate(CellPoint point, double[] values, double[] gradients) {
      plain.evaluate(point, values, gradients);
      values[2] = height * values[0] * values[1];
      gradients[6] = height * (gradients[0] * values[1] + values[0] * gradients[3]);
    }
  }

  private interface Scaled extends Contribution {
    @Override
    default List<Key<?>> keys() {
      return List.of(FACTOR);
    }
  }

  private static final class Bubbling implements EnrichmentKind, Scaled {
    @Override
    public Space enrich(Space space, Settings settings, Work work) {
      return new Bubbles(space, settings.get(FACTOR));
    }
  }

  /** A material that conducts along x alone. */
  private static final class Fibre implements MaterialKind, Scaled {
    @Override
    public String physics() {
      return "heat";
    }

    @Override
    public Constitutive create(Settings settings) {
      return new Constitutive() {
        @Override
        public boolean isUniform() {
          return true;
        }

        @Override
        public void tangent(double[] point, double[] matrix) {
          Arrays.fill(matrix, 0, 9, 0);
          matrix[0] = settings.get(FACTOR);
        }
      };
    }
  }

  /** A solver whose inverse is wrong by a factor, which the platform must iterate away. */
  private final class Rough implements LinearSolver, Scaled {
    @Override
    public Factorization prepare(
        SparseMatrix matrix, MatrixKind kind, Layout layout, Settings settings, Work work) {
      factorisations.incrementAndGet();
      return new Inexact(Multifrontal.factorize(matrix, kind, layout, work), settings.get(FACTOR));
    }
  }

  private record Inexact(Factorization exact, double factor) implements Factorization {
    @Override
    public void solve(double[] vector) {
      exact.solve(vector);
      Arrays.setAll(vector, i -> factor * vector[i]);
    }

    @Override
    public void solve(double[][] vectors) {
      for (double[] vector : vectors) {
        solve(vector);
      }
    }

    @Override
    public int negativePivots() {
      return exact.negativePivots();
    }

    @Override
    public long entries() {
      return exact.entries();
    }
  }

  private static <C> Contributions.Entry<C> entry(String word, C contribution) {
    return new Contributions.Entry<>(word, "com.acme", "For a test.", contribution);
  }

  private Model model(String material, String enrichment, String solver) {
    return Model.of(
            """
        material carbon : fibre { %s }
        enrich rod with acme.bubbles { %s }
        solve static { solver = rough(%s) }
        part rod : heat { mesh = box(min = (0,), max = (2,), cells = (3,), element = line2)  material = carbon }
        fix rod.xmin { temperature = 1 }
        load rod { source = 8 }
        """
                .formatted(material, enrichment, solver))
        .with(
            Model.CONTRIBUTIONS
                .plus(MaterialKind.class, entry("fibre", new Fibre()))
                .plus(EnrichmentKind.class, entry("bubbles", new Bubbling()))
                .plus(LinearSolver.class, entry("rough", new Rough())));
  }

  @Test
  void theyGiveTheParabolaThatLinearElementsCannot() {
    model("factor = 4", "factor = 3", "factor = 0.7")
        .plus(
            """
        expect l2(temperature - (1 + 4 * x - x^2)) < 1e-9
        expect l2(flux.x - 8 * (x - 2)) < 1e-9
        expect at(temperature, (1,)) = 4
        expect at(flux.x, (0.5,)) = -12
        expect reaction(rod.xmin) = -16
        """)
        .verify();
    assertEquals(1, factorisations.get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      factor = -1 | must be above 0
      facter = 1 | Did you mean 'factor'?
      "" | 'factor'
      """)
  void theirKeysAreValidated(String wrong, String words) {
    String right = "factor = 1";
    model(wrong, right, right).assertError(1, words);
    model(right, wrong, right).assertError(2, words);
    model(right, right, wrong).assertError(3, words);
  }
}
