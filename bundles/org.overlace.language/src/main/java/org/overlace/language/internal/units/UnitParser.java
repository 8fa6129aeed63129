package org.overlace.language.internal.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overlace.core.Location;
import org.overlace.core.ModelException;

/** Reads products, quotients and powers of unit symbols: W/(m*K), N/mm2, kg m^-3, 1/K. */
final class UnitParser {
  private static final int LONGEST = 80;
  private static final int HIGHEST_POWER = 12;
  private static final Pattern SYMBOL = Pattern.compile("[\\p{L}°%]+");
  private static final Pattern POWER =
      Pattern.compile(
          "\\s*\\^\\s*\\(\\s*([-+]?\\d+(?:\\.\\d+)?)\\s*(?:/\\s*(\\d+)\\s*)?\\)|(?:\\s*\\^\\s*)?([-+]?\\d+(?:\\.\\d+)?)");

  private final String written;
  private final String text;
  private int at;

  UnitParser(String written) {
    this.written = written;
    this.text =
        written
            .replace("²", "^2")
            .replace("³", "^3")
            .replace("**", "^")
            .replace('·', '*')
            .replace('\u00A0', ' ')
            .strip();
  }

  WrittenUnit parse() {
    if (text.length() > LONGEST) {
      throw new ModelException(
          Location.NONE, "A unit may have at most " + LONGEST + " characters.");
    }
    WrittenUnit unit = text.equals("-") ? WrittenUnit.ONE : product();
    if (at < text.length() && !text.equals("-")) {
      throw malformed();
    }
    return unit;
  }

  private WrittenUnit product() {
    WrittenUnit unit = factor();
    boolean divided = false;
    while (peek() != ')' && peek() != '\0') {
      if (take('/')) {
        divided = true;
        unit = unit.times(factor().power(-1));
      } else if (divided) {
        // Engineers write W/m*K for W/(m*K), and programs read it as W*K/m.
        throw new ModelException(
            Location.NONE,
            "["
                + written
                + "] can be read in two ways. Put all that divides in parentheses, as in [W/(m*K)].");
      } else {
        at += peek() == '*' || peek() == '.' ? 1 : 0;
        unit = unit.times(factor());
      }
    }
    return unit;
  }

  private WrittenUnit factor() {
    WrittenUnit base;
    if (take('(')) {
      base = product();
      if (!take(')')) {
        throw malformed();
      }
    } else if (take('1')) {
      return WrittenUnit.ONE;
    } else {
      Matcher symbol = SYMBOL.matcher(text).region(at, text.length());
      if (!symbol.lookingAt()) {
        throw malformed();
      }
      at = symbol.end();
      base = UnitSymbols.find(symbol.group());
    }
    return raised(base);
  }

  private WrittenUnit raised(WrittenUnit base) {
    Matcher power = POWER.matcher(text).region(at, text.length());
    if (!power.lookingAt()) {
      return base;
    }
    at = power.end();
    double exponent = Double.parseDouble(power.group(1) == null ? power.group(3) : power.group(1));
    exponent /= power.group(2) == null ? 1 : Double.parseDouble(power.group(2));
    if (Double.isNaN(exponent) || Math.abs(exponent) > HIGHEST_POWER) {
      throw malformed();
    }
    return base.power(exponent);
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private ModelException malformed() {
    return new ModelException(
        Location.NONE,
        "["
            + written
            + "] is not a unit. Units look like [mm], [N/mm^2] or [W/(m*K)]. A vector is written in parentheses.");
  }
}
