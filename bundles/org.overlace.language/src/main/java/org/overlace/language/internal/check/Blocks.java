package org.overlace.language.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.keys.Shape;
import org.overlace.core.problem.Material;
import org.overlace.core.problem.Region;
import org.overlace.core.spi.Contribution;
import org.overlace.core.spi.Contributions;
import org.overlace.language.internal.syntax.Diagnostics;
import org.overlace.language.internal.syntax.Source;
import org.overlace.language.internal.syntax.Suggestions;
import org.overlace.language.internal.value.Compiler;
import org.overlace.model.Block;
import org.overlace.model.Call;
import org.overlace.model.Entry;
import org.overlace.model.Expression;
import org.overlace.model.Kind;

/** Gives declared keys their values, from the entries of a block or the arguments of a call. */
final class Blocks {
  private final Compiler compiler;
  private final Contributions contributions;
  private final Diagnostics diagnostics;

  /**
   * What a block is checked against.
   *
   * @param name what messages call it: "the material 'steel'"
   * @param dimension that of the part that it is about, or 0 if there is none
   * @param others the names of further keys, which the caller reads itself
   */
  record Owner(
      String name, Location location, List<Key<?>> keys, int dimension, List<String> others) {}

  Blocks(Compiler compiler, Contributions contributions) {
    this.compiler = compiler;
    this.contributions = contributions;
    this.diagnostics = compiler.diagnostics();
  }

  static List<Entry> entries(@Nullable Block block) {
    return block == null ? List.of() : block.getEntries();
  }

  /** The value of an entry that takes no nested block. */
  static Expression value(Entry entry) {
    if (entry.getBlock() != null) {
      throw Source.error(entry.getBlock(), "'" + entry.getKey() + "' takes a value, not a block.");
    }
    return entry.getValue();
  }

  /** The settings of the entries that are right. Every other one adds an error. */
  Settings bind(List<Entry> entries, Owner owner) {
    return bind(entries, owner, List.of());
  }

  /** The same, where arguments without a name take the given names in turn. */
  Settings bind(List<Entry> entries, Owner owner, List<String> positions) {
    var known = new LinkedHashSet<>(owner.others);
    owner.keys.forEach(key -> known.add(key.name()));
    var given = new HashSet<String>();
    var meant = new HashSet<String>();
    Settings settings = Settings.at(owner.location);
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      String name =
          entry.getKey() == null && index < positions.size()
              ? positions.get(index)
              : entry.getKey();
      if (name == null) {
        diagnostics.error(
            Source.locate(entry),
            "This argument of %s needs a name, as in key = value.%s"
                .formatted(owner.name, Suggestions.list(known, "The keys are")));
        meant.addAll(known);
      } else if (!known.contains(name)) {
        diagnostics.error(
            Source.locate(entry, "key"),
            "There is no key '%s' for %s.%s"
                .formatted(name, owner.name, Suggestions.orList(name, known, "The keys are")));
        meant.addAll(Words.nearest(name, known));
      } else if (!given.add(name)) {
        diagnostics.error(Source.locate(entry, "key"), "'" + name + "' is given twice.");
      } else {
        Settings before = settings;
        settings =
            diagnostics
                .find(
                    entry.getValue() == null ? entry : entry.getValue(),
                    () -> with(before, name, entry, owner))
                .orElse(before);
      }
    }
    meant.addAll(given);
    for (Key<?> key : owner.keys) {
      if (key.isRequired() && meant.add(key.name())) {
        diagnostics.error(
            owner.location,
            "'%s' is missing for %s. %s".formatted(key.name(), owner.name, key.description()));
      }
    }
    return settings;
  }

  /** Like {@link #bind}, but ends the caller's check unless every entry is right. */
  Settings bindAll(List<Entry> entries, Owner owner, List<String> positions) {
    int before = diagnostics.failures();
    Settings settings = bind(entries, owner, positions);
    if (diagnostics.failures() > before) {
      throw new Diagnostics.AlreadyReported();
    }
    return settings;
  }

  /** Two kinds may declare one key, and then its value must suit both. */
  private Settings with(Settings settings, String name, Entry entry, Owner owner) {
    Settings result = settings;
    for (Key<?> key : owner.keys) {
      if (key.name().equals(name)) {
        result = result.with(key, read(key, entry, owner), Source.locate(entry));
      }
    }
    return result;
  }

  private Object read(Key<?> key, Entry entry, Owner owner) {
    if (key.shape() instanceof Shape.Choice choice) {
      return choose(choice.point(), key.name(), entry, owner.dimension);
    }
    return key.shape() instanceof Shape.Named named
        ? named(named.type(), key.name(), value(entry))
        : new KeyValue(compiler, key, value(entry), owner.dimension).read();
  }

  private Object named(Class<?> type, String key, Expression expression) {
    if (type.equals(Material.class)) {
      return compiler.symbols().material(expression);
    }
    Region region = compiler.symbols().region(expression);
    if (type.equals(Region.class)) {
      return region;
    }
    if (!region.isWholePart()) {
      throw Source.error(expression, "'" + key + "' names a whole part, not a region of it.");
    }
    return region.part();
  }

  private <C> Configured<C> choose(Class<C> point, String key, Entry entry, int dimension) {
    if (entry.getValue() == null) {
      throw Source.error(
          entry,
          "'%s' needs the name of a kind before its block: %s = KIND { ... }.".formatted(key, key));
    }
    Expression chosen = compiler.symbols().resolve(entry.getValue());
    var arguments = new ArrayList<>(entries(entry.getBlock()));
    if (chosen instanceof Call call) {
      arguments.addAll(0, call.getArguments());
      chosen = call.getCallee();
    }
    Location location = Source.locate(chosen);
    String word =
        compiler
            .symbols()
            .word(chosen)
            .orElseThrow(
                () ->
                    new ModelException(
                        location,
                        "'"
                            + key
                            + "' must be the name of a kind, alone or with its keys in parentheses."));
    Contributions.Entry<C> found = contributions.find(point, word, key, location);
    List<Key<?>> keys =
        found.contribution() instanceof Contribution declared ? declared.keys() : List.of();
    return found.with(
        bindAll(
            arguments,
            new Owner("the " + key + " '" + word + "'", location, keys, dimension, List.of()),
            List.of()));
  }

  /** The contribution that a kind names. */
  <C> Contributions.Entry<C> find(Class<C> point, Kind kind, String noun) {
    return contributions.find(point, compiler.symbols().word(kind), noun, Source.locate(kind));
  }
}
