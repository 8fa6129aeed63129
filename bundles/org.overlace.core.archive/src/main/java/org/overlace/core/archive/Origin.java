package org.overlace.core.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a solve was made from.
 *
 * @param text the model as it was solved, saved or not
 * @param settings the params that the caller replaced
 * @param inputs the meshes and imports, and the model's file if that held the text
 */
public record Origin(Path model, String text, Map<String, String> settings, List<Input> inputs) {
  /** A file as it was read. */
  public record Input(Path file, long size, long checksum) {
    private static final int BLOCK = 1 << 16;

    /** The file as it is now. One that cannot be read has the size -1. */
    public static Input of(Path file) {
      // A pipe could not be read a second time, and a device might never end.
      if (!Files.isRegularFile(file)) {
        return new Input(file, -1, 0);
      }
      var checksum = new CRC32C();
      try (var stream =
          new CheckedInputStream(
              new BufferedInputStream(Files.newInputStream(file), BLOCK), checksum)) {
        long size = stream.transferTo(OutputStream.nullOutputStream());
        return new Input(file, size, checksum.getValue());
      } catch (IOException unreadable) {
        return new Input(file, -1, 0);
      }
    }

    private boolean isUnchanged() {
      return file.toFile().length() == size && equals(of(file));
    }
  }

  /**
   * A file that is no longer what was solved. It reads the inputs, which takes a while.
   *
   * @param openText the model's text in an editor, or null if it is not open
   */
  public Optional<Path> changedFile(@Nullable String openText) {
    if (!(openText == null ? isModelUnchanged() : isText(openText))) {
      return Optional.of(model);
    }
    return inputs.stream()
        .filter(input -> !input.file().equals(model) && !input.isUnchanged())
        .map(Input::file)
        .findFirst();
  }

  /** Whether this is the text that was solved, however its lines end. */
  public boolean isText(String other) {
    return plain(other).equals(plain(text));
  }

  private boolean isModelUnchanged() {
    if (inputs.stream().anyMatch(input -> input.file().equals(model) && input.isUnchanged())) {
      return true;
    }
    try {
      return Files.isRegularFile(model)
          && Files.size(model) <= 4L * text.length() + 4
          && isText(Files.readString(model));
    } catch (IOException goneOrNotText) {
      return false;
    }
  }

  private static String plain(String text) {
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }
}
