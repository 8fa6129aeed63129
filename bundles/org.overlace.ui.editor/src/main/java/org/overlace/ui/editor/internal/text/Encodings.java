package org.overlace.ui.editor.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/**
 * Tells a model's encoding from its bytes, so that the editor reads it as the command line does.
 */
public final class Encodings implements ITextContentDescriber {
  private static final int BYTES_TO_READ = 1 << 22;

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return VALID;
    }
    byte[] bytes = contents.readNBytes(BYTES_TO_READ);
    for (byte[] mark :
        List.of(
            IContentDescription.BOM_UTF_8,
            IContentDescription.BOM_UTF_16BE,
            IContentDescription.BOM_UTF_16LE)) {
      if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
        return VALID;
      }
    }
    description.setProperty(IContentDescription.CHARSET, charset(bytes));
    return VALID;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return VALID;
  }

  private static String charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    byte[] recoded = new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
    return Arrays.equals(bytes, recoded) ? "UTF-8" : "windows-1252";
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
