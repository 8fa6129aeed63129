package org.overlace.language.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.overlace.language.ide.Highlight;
import org.overlace.language.ide.Lines;

/** Encodes the highlights as semantic tokens. */
final class Colouring {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Highlight.Style.values()).map(Colouring::type).toList(), List.of());

  private Colouring() {}

  private static String type(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case KIND -> SemanticTokenTypes.Class;
      case KEY -> SemanticTokenTypes.Property;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }

  /** A token has one line, so a longer comment becomes several. */
  static SemanticTokens of(OpenModel model) {
    Lines lines = model.lines();
    var data = new ArrayList<Integer>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Highlight highlight : Highlight.of(model.text())) {
      for (int line = lines.lineOf(highlight.start());
          line <= lines.lineOf(highlight.end());
          line++) {
        int start = Math.max(highlight.start(), lines.start(line));
        int length = Math.min(highlight.end(), lines.end(line)) - start;
        if (length > 0) {
          int column = start - lines.start(line);
          int shift = line == lastLine ? column - lastColumn : column;
          int type = LEGEND.getTokenTypes().indexOf(type(highlight.style()));
          data.addAll(List.of(line - lastLine, shift, length, type, 0));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }
}
