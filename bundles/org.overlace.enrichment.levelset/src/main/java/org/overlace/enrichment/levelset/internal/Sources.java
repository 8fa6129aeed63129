package org.overlace.enrichment.levelset.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Coordinates;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.enrichment.levelset.internal.round.Ball;
import org.overlace.enrichment.levelset.internal.round.BallFile;
import org.overlace.enrichment.levelset.internal.round.Balls;
import org.overlace.runtime.AtomicFiles;

/** The keys that say where a hole or an inclusion is at first, and what they give. */
final class Sources {
  static final Key<Field> LEVEL_SET =
      Key.scalar(
              "level_set",
              Dimension.LENGTH,
              "A formula that is negative inside. It need not be a distance.")
          .optional("none");
  static final Key<List<List<Field>>> CIRCLES =
      Key.table("circles", 0, 3, Dimension.LENGTH, "In 2D, rows of x, y and the radius.")
          .optional("none");
  static final Key<List<List<Field>>> SPHERES =
      Key.table("spheres", 0, 4, Dimension.LENGTH, "In 3D, rows of x, y, z and the radius.")
          .optional("none");
  static final Key<Path> LIST =
      Key.file("list", "A text file with such a row on each line, in the model's unit of length.")
          .optional("none");
  static final List<Key<?>> KEYS = List.of(LEVEL_SET, CIRCLES, SPHERES, LIST, Images.IMAGE);

  private Sources() {}

  static void requireOne(Settings settings) {
    List<Key<?>> given = KEYS.stream().filter(settings::has).toList();
    if (given.isEmpty()) {
      throw new ModelException(
          settings.location(),
          "Its shape is missing. Give " + Words.list(quoted(KEYS), "or") + ".");
    }
    if (given.size() > 1) {
      throw new ModelException(
          settings.location(given.get(1)),
          Words.list(quoted(given), "and")
              + " each give a shape. Keep one, or write a statement for each.");
    }
  }

  /** Refuses keys that would have no effect without another. */
  static void requireFor(List<Key<?>> keys, boolean isMet, String need, Settings settings) {
    for (Key<?> key : keys) {
      if (settings.has(key) && !isMet) {
        throw new ModelException(
            settings.location(key), "'" + key.name() + "' needs " + need + ".");
      }
    }
  }

  private static List<String> quoted(List<Key<?>> keys) {
    return keys.stream().map(key -> "'" + key.name() + "'").toList();
  }

  /** The formula, or the {@link Balls}. */
  static Field exact(Settings settings, Site site) {
    if (settings.has(LEVEL_SET)) {
      return settings.get(LEVEL_SET);
    }
    int dimension = site.mesh().dimension();
    requireFor(
        List.of(CIRCLES),
        dimension == 2,
        "a 2D part, but this one is " + dimension + "D",
        settings);
    requireFor(
        List.of(SPHERES),
        dimension == 3,
        "a 3D part, but this one is " + dimension + "D",
        settings);
    requireFor(List.of(LIST), dimension > 1, "a 2D or 3D part", settings);
    if (settings.has(LIST)) {
      return new Balls(read(LIST, settings, site, file -> BallFile.read(file, dimension)));
    }
    Key<List<List<Field>>> key = dimension == 2 ? CIRCLES : SPHERES;
    var balls = new ArrayList<Ball>();
    for (List<Field> row : settings.get(key)) {
      double radius = Coordinates.of(row, settings, key)[dimension];
      if (radius <= 0) {
        throw new ModelException(
            settings.location(key),
            "A radius must be above 0, but in row %s of '%s' it is %s."
                .formatted(balls.size() + 1, key.name(), Words.number(radius)));
      }
      balls.add(new Ball(Coordinates.of(row.subList(0, dimension), settings, key), radius));
    }
    return new Balls(balls);
  }

  /** Makes something of a file. */
  @FunctionalInterface
  interface Parser<T> {
    T parse(Path file) throws IOException;
  }

  static <T> T read(Key<Path> key, Settings settings, Site site, Parser<T> parser) {
    Path file = settings.get(key);
    site.context().work().reads(file);
    try {
      return parser.parse(file);
    } catch (IOException unreadable) {
      String cause =
          unreadable instanceof IIOException || unreadable instanceof EOFException
              ? "it is damaged, or of a kind that cannot be read"
              : AtomicFiles.cause(unreadable);
      throw new ModelException(
          settings.location(key), "Cannot read '%s': %s.".formatted(file.getFileName(), cause));
    }
  }
}
