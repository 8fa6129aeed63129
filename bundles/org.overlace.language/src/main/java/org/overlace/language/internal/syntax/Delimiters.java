package org.overlace.language.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Takes the quotes off strings and the brackets off units. Everything else stays as written. */
public final class Delimiters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      return null;
    }
    if (text.length() >= 2 && (text.startsWith("\"") || text.startsWith("["))) {
      return text.substring(1, text.length() - 1);
    }
    return rule.endsWith("QualifiedName") ? text.replace(" ", "") : text;
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    if (rule.endsWith("UNIT_TEXT")) {
      return "[" + text + "]";
    }
    boolean oddMember = rule.endsWith("MemberName") && !text.matches("[A-Za-z_]\\w*");
    return oddMember || rule.endsWith("STRING") ? '"' + text + '"' : text;
  }
}
