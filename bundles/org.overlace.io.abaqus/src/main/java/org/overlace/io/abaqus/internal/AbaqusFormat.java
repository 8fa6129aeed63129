package org.overlace.io.abaqus.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.overlace.core.spi.MeshFormat;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.internal.text.Bytes;
import org.overlace.runtime.Work;

/** The mesh, sets and surfaces of an Abaqus or CalculiX input file. */
public final class AbaqusFormat implements MeshFormat {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?im)^[ \\t]*\\*[ \\t]*(heading|node|element|include|part|assembly|preprint)[ \\t]*(,|#|$)");

  @Override
  public boolean recognises(byte[] start) {
    String text = new String(Bytes.normalise(start), StandardCharsets.ISO_8859_1);
    return text.stripLeading().startsWith("**") || KEYWORD.matcher(text).find();
  }

  @Override
  public Mesh read(Path file, Work work) throws IOException {
    Model model = new DeckReader(new Lines(file, work)).read();
    return new Assembler(model, file).mesh(work);
  }
}
