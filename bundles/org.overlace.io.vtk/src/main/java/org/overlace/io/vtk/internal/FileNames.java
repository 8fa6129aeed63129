package org.overlace.io.vtk.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes names that are legal and distinct on every file system. */
final class FileNames {
  private static final int MAX_BYTES = 200;
  private static final Pattern UNSAFE = Pattern.compile("^[. ]|[^\\p{L}\\p{M}\\p{N} ._+()-]");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final Set<String> taken = new HashSet<>();

  String claim(String wanted, String extension) {
    String safe = UNSAFE.matcher(wanted).replaceAll("_");
    if (safe.isEmpty() || DEVICE.matcher(safe).matches()) {
      safe = "_" + safe;
    }
    if (!isEncodable(safe)) {
      safe = safe.replaceAll("\\P{ASCII}", "_");
    }
    while (safe.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      safe = safe.substring(0, safe.offsetByCodePoints(safe.length(), -1));
    }
    String name = safe + extension;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = safe + "-" + number + extension;
    }
    return name;
  }

  /** Under an ASCII locale, Java cannot name a file with other letters. */
  private static boolean isEncodable(String name) {
    try {
      return Path.of(name).toString().equals(name);
    } catch (InvalidPathException unencodable) {
      return false;
    }
  }
}
