package org.overlace.io.vtk.internal;

/** The little XML that VTK's files need. An XML writer cannot carry their raw appended data. */
final class Xml {
  private Xml() {}

  static String start(String type) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\""
        + type
        + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n";
  }

  /** An attribute's value, with its quotes. */
  static String quoted(String value) {
    String escaped =
        value
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
    return '"' + escaped.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ") + '"';
  }
}
