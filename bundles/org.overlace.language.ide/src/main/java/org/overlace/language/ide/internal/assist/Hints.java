package org.overlace.language.ide.internal.assist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a message says could be done. Every layer, a third party's too, suggests words through
 * {@link Words#suggestion}, so reading them back gives each such message its fix without a mesh.
 *
 * @param quoted the words that the message quotes before it suggests any, in order
 */
public record Hints(
    List<String> quoted,
    List<String> suggested,
    Optional<String> missingKey,
    Optional<String> missingLine) {
  private static final Pattern QUOTED = Pattern.compile("(?<=^|[ (])'(.+?)'(?=$|[ .,:?)])");
  private static final Pattern SUGGESTION = Pattern.compile(" Did you mean ('.*?')\\?");
  private static final Pattern MISSING_KEY = Pattern.compile("^'(\\S+)' is missing for ");
  private static final Pattern MISSING_LINE = Pattern.compile(" Add the line '(.+)'\\.$");

  public static Hints of(String message) {
    Matcher suggestion = SUGGESTION.matcher(message);
    boolean suggests = suggestion.find();
    return new Hints(
        all(QUOTED, suggests ? message.substring(0, suggestion.start()) : message),
        suggests ? all(QUOTED, suggestion.group(1)) : List.of(),
        all(MISSING_KEY, message).stream().findFirst(),
        all(MISSING_LINE, message).stream().findFirst());
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  public boolean isUseful() {
    return !suggested.isEmpty() || missingKey.isPresent() || missingLine.isPresent();
  }
}
