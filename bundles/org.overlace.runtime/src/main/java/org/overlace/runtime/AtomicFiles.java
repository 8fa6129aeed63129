package org.overlace.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole, or leaves the old one as it was. */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  /** What goes into a file in any order, and from any thread. */
  @FunctionalInterface
  public interface Pieces {
    void writeTo(FileChannel channel) throws IOException;
  }

  private interface Filler {
    void fill(Path temporary) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes beside the file and then renames. The stream is not buffered. */
  public static void replace(Path file, Content content) throws IOException {
    fillAndRename(
        file,
        temporary -> {
          try (OutputStream stream =
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
            content.writeTo(stream);
          }
        });
  }

  /** The same for a file whose pieces have known places. */
  public static void assemble(Path file, Pieces pieces) throws IOException {
    fillAndRename(
        file,
        temporary -> {
          try (FileChannel channel =
              FileChannel.open(
                  temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            pieces.writeTo(channel);
          }
        });
  }

  private static void fillAndRename(Path file, Filler filler) throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    Path temporary =
        file.resolveSibling(
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      filler.fill(temporary);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Why a file could not be written or read, to end a sentence with. */
  public static String cause(IOException exception) {
    if (exception instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (exception instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (exception instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (exception instanceof FileSystemException other) {
      return Objects.requireNonNullElse(other.getReason(), "it cannot be created");
    }
    return String.valueOf(exception.getMessage());
  }
}
