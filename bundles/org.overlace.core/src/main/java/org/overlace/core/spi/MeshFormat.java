package org.overlace.core.spi;

import java.io.IOException;
import java.nio.file.Path;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** Reads one format of mesh file. Extension point {@code org.overlace.core.meshFormats}. */
public interface MeshFormat extends Contribution {
  /** Whether a file that starts with these bytes, up to 64 KiB of them, is in this format. */
  boolean recognises(byte[] start);

  /**
   * Reads a mesh. It tells {@link Work#reads} of each further file that it opens.
   *
   * @throws MeshException if the content is wrong
   */
  Mesh read(Path file, Work work) throws IOException;
}
