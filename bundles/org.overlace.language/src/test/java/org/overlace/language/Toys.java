package org.overlace.language;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.overlace.core.Message;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Coupling;
import org.overlace.core.problem.Part;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Figure;
import org.overlace.core.result.Quantity;
import org.overlace.core.spi.Constitutive;
import org.overlace.core.spi.Contact;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.CouplingMethod;
import org.overlace.core.spi.Equation;
import org.overlace.core.spi.Joint;
import org.overlace.core.spi.MaterialKind;
import org.overlace.core.spi.Physics;
import org.overlace.core.spi.ResultFormat;
import org.overlace.core.spi.SpaceKind;
import org.overlace.core.spi.StudyKind;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/** Small contributions of a third party, which declare every shape of key and solve nothing. */
final class Toys {
  static final Key<Field> YOUNG = Key.scalar("young", Dimension.STRESS, "The stiffness.").above(0);
  static final Key<Field> CONDUCTIVITY =
      Key.scalar(
          "conductivity",
          Dimension.POWER.per(Dimension.LENGTH).per(Dimension.TEMPERATURE_DIFFERENCE),
          "The conductivity.");
  static final Key<Field> TEMPERATURE =
      Key.scalar("temperature", Dimension.TEMPERATURE, "The temperature.").optional("free");
  static final Key<Field> RISE =
      Key.scalar("rise", Dimension.TEMPERATURE_DIFFERENCE, "A warming.").optional("none");
  static final Key<Integer> DEGREE = Key.whole("degree", "The degree.").atLeast(1).byDefault(1);
  static final Key<Double> WIDTH =
      Key.real("width", Dimension.LENGTH, "The width.").above(0).optional("chosen");

  /** The state is ux, uy, uz, six stresses and the temperature. */
  static final List<Quantity> QUANTITIES =
      List.of(
          Quantity.stored(
              "displacement", Quantity.VECTOR, Dimension.LENGTH, "The displacement.", 0),
          Quantity.stored("ux", Quantity.SCALAR, Dimension.LENGTH, "Its first component.", 0),
          Quantity.stored("stress", Quantity.TENSOR, Dimension.STRESS, "The stress.", 3),
          Quantity.stored(
              "temperature", Quantity.SCALAR, Dimension.TEMPERATURE, "The temperature.", 9));

  private Toys() {}

  /** The toys, with a study that hands each problem to a listener. */
  static Contributions contributions(Consumer<Problem> listener) {
    List<Key<?>> elastic =
        List.of(
            YOUNG,
            Key.scalar("poisson", Dimension.NONE, "The contraction.").above(-1).below(0.5),
            Key.table("axes", 2, 2, Dimension.NONE, "The axes.").optional("x and y"),
            Key.real("density", Dimension.of(-4, 1, 2, 0), "The density.").optional("none"));
    StudyKind study =
        (settings, analysis) -> {
          listener.accept(analysis.problem());
          return List.of(ToyResult.of(analysis.problem(), settings));
        };
    ResultFormat format =
        (solution, folder, stem, work) ->
            List.of(Files.writeString(folder.resolve(stem + ".txt"), "solved"));
    return Contributions.onClassPath()
        .plus(MaterialKind.class, entry("elastic", new ToyMaterial("elasticity", elastic)))
        .plus(MaterialKind.class, entry("thermal", new ToyMaterial("heat", List.of(CONDUCTIVITY))))
        .plus(Physics.class, entry("elasticity", new ToyPhysics()))
        .plus(CouplingMethod.class, entry("glued", new ToyCoupling()))
        .plus(SpaceKind.class, entry("dg", new ToySpace()))
        .plus(StudyKind.class, entry("static", study))
        .plus(ResultFormat.class, entry("text", format));
  }

  static <C> Contributions.Entry<C> entry(String word, C contribution) {
    return new Contributions.Entry<>(word, "com.acme.toys", "A toy.", contribution);
  }

  private record ToyMaterial(String physics, List<Key<?>> keys) implements MaterialKind {
    @Override
    public Constitutive create(Settings settings) {
      return null;
    }
  }

  private static final class ToySpace implements SpaceKind {
    @Override
    public List<Key<?>> keys() {
      return List.of(DEGREE);
    }

    @Override
    public Space create(Part part, Settings settings, Work work) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class ToyCoupling implements CouplingMethod {
    @Override
    public List<Key<?>> keys() {
      return List.of(WIDTH, Key.flag("consistent", "Whether it is.").byDefault(true));
    }

    @Override
    public Joint join(Coupling coupling, Joint.Site site) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Contact contact() {
      return Contact.OVERLAP;
    }

    @Override
    public boolean isDefault() {
      return true;
    }

    @Override
    public List<Figure> figures() {
      return List.of(new Figure("grip", Dimension.FORCE, "The grip."));
    }
  }

  private static final class ToyPhysics implements Physics {
    @Override
    public List<Key<?>> keys() {
      return List.of(
          Key.word("plane", List.of("stress", "strain"), "The plane state.").byDefault("stress"));
    }

    @Override
    public List<Key<?>> supportKeys() {
      return List.of(
          Key.scalar("ux", Dimension.LENGTH, "The shift.").optional("free"), TEMPERATURE, RISE);
    }

    @Override
    public List<Key<?>> loadKeys() {
      return List.of(Key.vector("traction", Dimension.STRESS, "The pull.").optional("none"));
    }

    @Override
    public List<Quantity> quantities() {
      return QUANTITIES;
    }

    @Override
    public Dimension resultant() {
      return Dimension.FORCE;
    }

    @Override
    public Equation on(Part part, Settings settings, Settings study, Consumer<Message> warnings) {
      InvocationHandler equation =
          (proxy, method, arguments) -> {
            if (arguments[0] instanceof Settings block
                && block.has(TEMPERATURE)
                && block.has(RISE)) {
              throw new ModelException(
                  block.location(RISE), "Give a temperature or a rise, not both.");
            }
            return null;
          };
      return (Equation)
          Proxy.newProxyInstance(
              Equation.class.getClassLoader(), new Class<?>[] {Equation.class}, equation);
    }
  }
}
