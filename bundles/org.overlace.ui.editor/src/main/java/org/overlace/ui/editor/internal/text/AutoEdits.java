package org.overlace.ui.editor.internal.text;

import java.util.ArrayDeque;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.overlace.language.Language;
import org.overlace.language.Token;
import org.overlace.ui.editor.internal.Documents;

/** Closes brackets and quotes as they are opened, and indents new lines. */
public final class AutoEdits implements IAutoEditStrategy {
  private static final String OPENING = "({[\"";
  private static final String CLOSING = ")}]\"";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (!command.doit || command.text == null) {
      return;
    }
    try {
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        breakLine(document, command);
      } else if (command.text.isEmpty() && command.length == 1) {
        deletePair(document, command);
      } else if (command.text.length() == 1 && command.length == 0) {
        type(document, command);
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static void type(IDocument document, DocumentCommand command)
      throws BadLocationException {
    char typed = command.text.charAt(0);
    char next = charAt(document, command.offset);
    boolean code = Partitions.isCode(document, command.offset);
    int closing = CLOSING.indexOf(typed);
    int opening = OPENING.indexOf(typed);
    if (typed == next
        && closing >= 0
        && (typed == '"' ? !code : code && surplus(document, closing) <= 0)) {
      // It steps over the one that is there.
      command.length = 1;
    } else if (code && opening >= 0 && isGap(next) && surplus(document, opening) >= 0) {
      command.text += CLOSING.charAt(opening);
      placeCaret(command, 1);
    } else if (code && typed == '}') {
      outdent(document, command);
    }
  }

  private static boolean isGap(char next) {
    return Character.isWhitespace(next) || ")}],".indexOf(next) >= 0;
  }

  /** How many more brackets of a pair are opened than closed. */
  private static int surplus(IDocument document, int pair) {
    String text = document.get();
    int surplus = 0;
    for (Token token : Language.tokens(text)) {
      surplus += text.charAt(token.offset()) == OPENING.charAt(pair) ? 1 : 0;
      boolean prose = token.kind() == Token.Kind.COMMENT;
      surplus -=
          !prose && text.charAt(token.offset() + token.length() - 1) == CLOSING.charAt(pair)
              ? 1
              : 0;
    }
    return surplus;
  }

  private static void deletePair(IDocument document, DocumentCommand command)
      throws BadLocationException {
    int pair = OPENING.indexOf(charAt(document, command.offset));
    if (pair >= 0
        && charAt(document, command.offset + 1) == CLOSING.charAt(pair)
        && Partitions.isCode(document, command.offset)) {
      command.length = 2;
    }
  }

  private static void breakLine(IDocument document, DocumentCommand command)
      throws BadLocationException {
    String lineEnd = command.text;
    int after = command.offset + command.length;
    while (charAt(document, after) == ' ' || charAt(document, after) == '\t') {
      after++;
    }
    command.length = after - command.offset;
    int open = Partitions.isCode(document, command.offset) ? opener(document, command.offset) : -1;
    if (open < 0) {
      boolean code = Partitions.isCode(document, command.offset);
      command.text += code ? "" : indentation(document, command.offset);
      return;
    }
    String outer = indentation(document, open);
    String inner = outer + Documents.indent();
    int column = open - document.getLineInformationOfOffset(open).getOffset();
    boolean justOpened = document.get(open + 1, command.offset - open - 1).isBlank();
    if (document.getChar(open) == '(' && !justOpened) {
      inner = outer + " ".repeat(column + 1 - outer.length());
    }
    if (charAt(document, after) != '}') {
      command.text += inner;
    } else if (justOpened) {
      command.text += inner + lineEnd + outer;
      placeCaret(command, lineEnd.length() + inner.length());
    } else {
      command.text += outer;
    }
  }

  /** A closing brace at the start of a line goes under the line that opens it. */
  private static void outdent(IDocument document, DocumentCommand command)
      throws BadLocationException {
    int start = document.getLineInformationOfOffset(command.offset).getOffset();
    int open = opener(document, command.offset);
    if (open >= 0 && document.get(start, command.offset - start).isBlank()) {
      command.length = command.offset - start;
      command.offset = start;
      command.text = indentation(document, open) + command.text;
    }
  }

  /** The innermost brace or parenthesis that is open at an offset, or -1. */
  private static int opener(IDocument document, int offset) throws BadLocationException {
    String text = document.get(0, offset);
    var open = new ArrayDeque<Integer>();
    for (Token token : Language.tokens(text)) {
      switch (text.charAt(token.offset())) {
        case '(', '{' -> open.push(token.offset());
        case ')', '}' -> open.poll();
        default -> {}
      }
    }
    return open.isEmpty() ? -1 : open.element();
  }

  private static String indentation(IDocument document, int offset) throws BadLocationException {
    int start = document.getLineInformationOfOffset(offset).getOffset();
    String before = document.get(start, offset - start);
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  private static char charAt(IDocument document, int offset) throws BadLocationException {
    return offset < document.getLength() ? document.getChar(offset) : '\n';
  }

  private static void placeCaret(DocumentCommand command, int distance) {
    command.caretOffset = command.offset + distance;
    command.shiftsCaret = false;
  }
}
