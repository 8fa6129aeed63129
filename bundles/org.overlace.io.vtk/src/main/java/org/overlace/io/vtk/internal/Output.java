package org.overlace.io.vtk.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.overlace.runtime.AtomicFiles;

/** A file being written, as text and little-endian numbers. */
final class Output {
  /** What goes into a file. */
  interface Content {
    void writeTo(Output output) throws IOException;
  }

  private final OutputStream stream;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  private Output(OutputStream stream) {
    this.stream = stream;
  }

  /** Writes a file whole, or leaves the old one as it was. */
  static void replace(Path file, Content content) throws IOException {
    AtomicFiles.replace(
        file,
        stream -> {
          var output = new Output(stream);
          content.writeTo(output);
          output.flush();
        });
  }

  void text(String text) throws IOException {
    flush();
    stream.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The buffer, with room for one more number. */
  ByteBuffer next() throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    stream.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
