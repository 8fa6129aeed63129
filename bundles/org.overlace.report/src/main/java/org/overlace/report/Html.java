package org.overlace.report;

import java.awt.image.BufferedImage;
import java.util.Base64;
import org.overlace.render.Png;

/** Builds a page. Whatever it is given stays text. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Starts a page that loads nothing and runs no script. */
  Html(String title, String style) {
    page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    page.append(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
    element("title", "", title);
    page.append("<style>\n").append(style).append("</style>\n</head>\n<body>\n");
  }

  Html open(String tag, String styleClass) {
    page.append('<')
        .append(tag)
        .append(styleClass.isEmpty() ? "" : " class=\"" + styleClass + "\"")
        .append('>');
    return this;
  }

  Html close(String tag) {
    page.append("</").append(tag).append(">\n");
    return this;
  }

  Html element(String tag, String styleClass, String text) {
    open(tag, styleClass).page.append(escaped(text));
    return close(tag);
  }

  void figure(BufferedImage image, String caption) {
    open("figure", "")
        .page
        .append("<img alt=\"")
        .append(escaped(caption))
        .append("\" src=\"data:image/png;base64,");
    page.append(Base64.getEncoder().encodeToString(Png.of(image))).append("\">");
    element("figcaption", "", caption).close("figure");
  }

  String finish() {
    return close("body").close("html").page.toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
