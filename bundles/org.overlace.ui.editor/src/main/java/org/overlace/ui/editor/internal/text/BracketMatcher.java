package org.overlace.ui.editor.internal.text;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs braces, parentheses and the brackets of units. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  public BracketMatcher() {
    super("(){}[]".toCharArray(), Partitions.ID, true);
  }
}
