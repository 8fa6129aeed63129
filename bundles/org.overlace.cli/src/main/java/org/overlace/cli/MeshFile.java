package org.overlace.cli;

import java.nio.file.Path;
import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.mesh.Mesh;

/** A mesh, and the file that it came from. */
record MeshFile(Path file, Mesh mesh) {
  Location location() {
    return Location.of(file.toString(), 0);
  }

  /** What the reader changed or skipped. */
  List<Message> notes() {
    return mesh.notes().stream().map(note -> Message.warning(location(), note)).toList();
  }
}
