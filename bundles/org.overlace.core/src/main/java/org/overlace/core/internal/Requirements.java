package org.overlace.core.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Holds a bundle to the releases of Overlace that its manifest asks for, as OSGi would. */
final class Requirements {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
  private static final Pattern RANGE =
      Pattern.compile("version\\s*=\\s*(?:\"([^\"]*)\"|([\\w.]+))");

  private Requirements() {}

  /** A sentence on the first requirement that a release does not meet. */
  static Optional<String> unmet(Attributes manifest, String release) {
    String needs = manifest.getValue("Require-Bundle") + "," + manifest.getValue("Import-Package");
    for (Matcher clauses = CLAUSE.matcher(needs); clauses.find(); ) {
      String clause = clauses.group().strip();
      Matcher range = RANGE.matcher(clause);
      if (Vetting.isBuiltIn(clause) && !clause.contains("optional") && range.find()) {
        String wanted = Objects.requireNonNullElse(range.group(1), range.group(2));
        if (!includes(wanted, release)) {
          return Optional.of(
              "it needs %s %s, and this is Overlace %s. Build it for this release."
                  .formatted(clause.split(";", 2)[0].strip(), wanted, release));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean includes(String range, String version) {
    try {
      return new VersionRange(range).includes(new Version(version));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }
}
