package org.overlace.io.abaqus.internal;

import java.nio.file.Path;
import org.overlace.mesh.MeshException;

/** A line of a file. */
record Place(Path file, int line) {
  MeshException error(String message) {
    return new MeshException(message, file, line);
  }
}
