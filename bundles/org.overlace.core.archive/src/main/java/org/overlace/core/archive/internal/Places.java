package org.overlace.core.archive.internal;

import com.google.gson.Gson;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonSerializer;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.overlace.core.Location;
import org.overlace.core.archive.ResultJson;

/** Keeps the paths in a file of results free of where that file is. */
public final class Places {
  private Places() {}

  /** The way from a file's folder to another file, with forward slashes. */
  public static String relative(Path archive, Path target) {
    Path folder = folder(archive);
    Path absolute = target.toAbsolutePath().normalize();
    boolean isSameDrive = Objects.equals(folder.getRoot(), absolute.getRoot());
    return (isSameDrive ? folder.relativize(absolute) : absolute)
        .toString()
        .replace(File.separatorChar, '/');
  }

  public static Path resolve(Path archive, String relative) {
    return folder(archive).resolve(relative).normalize();
  }

  private static Path folder(Path archive) {
    return Objects.requireNonNull(archive.toAbsolutePath().normalize().getParent());
  }

  /** JSON that writes a place in the model without its file. */
  public static Gson writing(Path model) {
    Gson plain = ResultJson.builder().create();
    JsonSerializer<Location> serializer =
        (place, type, context) -> plain.toJsonTree(isIn(model, place) ? inFile("", place) : place);
    return ResultJson.builder()
        .registerTypeAdapter(Location.class, serializer)
        .setPrettyPrinting()
        .create();
  }

  /** JSON that gives such a place its file back. */
  public static Gson reading(Path model) {
    Gson plain = ResultJson.builder().create();
    JsonDeserializer<Location> deserializer =
        (json, type, context) -> {
          Location place = plain.fromJson(json, Location.class);
          return place.file().isEmpty() && !place.equals(Location.NONE)
              ? inFile(model.toString(), place)
              : place;
        };
    return ResultJson.builder().registerTypeAdapter(Location.class, deserializer).create();
  }

  private static boolean isIn(Path model, Location place) {
    return new File(place.file())
        .getAbsoluteFile()
        .toURI()
        .normalize()
        .equals(model.toFile().toURI());
  }

  private static Location inFile(String file, Location place) {
    return new Location(file, place.line(), place.column(), place.offset(), place.length());
  }
}
