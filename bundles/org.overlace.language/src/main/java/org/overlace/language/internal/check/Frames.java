package org.overlace.language.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Frame;
import org.overlace.language.internal.syntax.Source;
import org.overlace.language.internal.value.BuiltIns;
import org.overlace.language.internal.value.Compiler;
import org.overlace.model.Definition;
import org.overlace.model.Entry;

/** Builds frames, and binds the blocks that may name one. */
record Frames(Compiler compiler, Blocks blocks) {
  void add(Definition definition) {
    compiler
        .scope()
        .declareFrame(
            definition.getName(), compiler.diagnostics().find(definition, () -> frame(definition)));
  }

  private Frame frame(Definition definition) {
    Location place = Source.locate(definition, "name");
    List<String> kinds = definition.getKinds().stream().map(compiler.symbols()::word).toList();
    if (kinds.size() != 1 || !BuiltIns.FRAMES.contains(kinds.get(0))) {
      throw new ModelException(
          place,
          "A frame is cartesian or cylindrical, as in: frame %s : cylindrical { axis = (0, 0, 1) }"
              .formatted(definition.getName()));
    }
    String name = "the frame '" + definition.getName() + "'";
    var owner =
        new Blocks.Owner(
            name, place, List.of(BuiltIns.ORIGIN, BuiltIns.AXIS, BuiltIns.X_AXIS), 0, List.of());
    Settings settings = blocks.bindAll(Blocks.entries(definition.getBlock()), owner, List.of());
    return new Frame(
        kinds.get(0).equals("cylindrical"),
        settings.has(BuiltIns.ORIGIN) ? vector(settings, BuiltIns.ORIGIN) : new double[3],
        settings.has(BuiltIns.AXIS) ? vector(settings, BuiltIns.AXIS) : new double[] {0, 0, 1},
        settings.has(BuiltIns.X_AXIS) ? vector(settings, BuiltIns.X_AXIS) : null,
        place);
  }

  /** The three components of a constant vector of the plane or of space. */
  static double[] vector(Settings settings, Key<List<Field>> key) {
    List<Field> fields = settings.get(key);
    if (fields.size() < 2 || fields.size() > 3 || !fields.stream().allMatch(Field::isConstant)) {
      throw new ModelException(
          settings.location(key), "'" + key.name() + "' must be two or three constant numbers.");
    }
    return Arrays.copyOf(fields.stream().mapToDouble(each -> each.at(0, 0, 0, 0)).toArray(), 3);
  }

  /**
   * The settings of some entries: the frame that they name, and what a binder makes of the rest.
   */
  Settings bind(List<Entry> entries, List<Key<?>> keys, Function<List<Entry>, Settings> binder) {
    List<Entry> named =
        entries.stream()
            .filter(entry -> keys.contains(Frame.KEY) && entry.getKey().equals(Frame.KEY.name()))
            .toList();
    Settings settings = binder.apply(entries.stream().filter(e -> !named.contains(e)).toList());
    if (named.size() > 1) {
      throw new ModelException(Source.locate(named.get(1), "key"), "'frame' is given twice.");
    }
    for (Entry entry : named) {
      Frame frame = compiler.symbols().frame(Blocks.value(entry));
      settings = settings.with(Frame.KEY, frame, Source.locate(entry));
    }
    return settings;
  }
}
