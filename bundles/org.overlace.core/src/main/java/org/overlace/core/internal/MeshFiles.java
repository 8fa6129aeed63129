package org.overlace.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.overlace.core.Words;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.MeshFormat;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.MeshException;
import org.overlace.runtime.Work;

/** Picks the reader of a mesh file. */
public final class MeshFiles {
  private static final int START_BYTES = 1 << 16;

  private MeshFiles() {}

  public static Mesh read(List<Contributions.Entry<MeshFormat>> formats, Path file, Work work)
      throws IOException {
    work.reads(file);
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(START_BYTES);
    }
    for (Contributions.Entry<MeshFormat> format : formats) {
      if (format.contribution().recognises(start)) {
        return format.contribution().read(file, work);
      }
    }
    List<String> words = formats.stream().map(Contributions.Entry::word).toList();
    String cause = start.length == 0 ? "The file is empty." : "The format of the file is unknown.";
    throw new MeshException(
        cause + " Meshes are read as " + Words.list(words, "or") + ".", file, 0);
  }
}
