import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.jar.Manifest;

/**
 * Removes jar signatures: checking them slows start-up, and class-data sharing skips signed jars.
 */
final class Unsign {
  private Unsign() {}

  public static void main(String[] arguments) throws IOException {
    try (var jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
      for (Path jar : jars) {
        try (var zip = FileSystems.newFileSystem(jar)) {
          unsign(zip.getPath("META-INF"));
        }
      }
    }
  }

  private static void unsign(Path folder) throws IOException {
    var signatures = new ArrayList<Path>();
    try (var files = Files.newDirectoryStream(folder, "*.{SF,RSA,DSA,EC}")) {
      files.forEach(signatures::add);
    }
    if (signatures.isEmpty()) {
      return;
    }
    for (Path signature : signatures) {
      Files.delete(signature);
    }
    Path file = folder.resolve("MANIFEST.MF");
    Manifest manifest;
    try (var in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    try (var out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
