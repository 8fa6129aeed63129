package org.overlace.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Shows one page of the manual, with its pictures and links. */
final class PageText {
  private static final int MARGIN = 14;

  private final StyledText text;
  private final List<Image> pictures = new ArrayList<>();
  private final Map<Typesetter.Face, Font> fonts = new EnumMap<>(Typesetter.Face.class);
  private final Map<String, Integer> anchors = new HashMap<>();

  /** A page that passes on where a clicked link leads. */
  PageText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp,
        event -> link(event).filter(target -> text.getSelectionCount() == 0).ifPresent(follow));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                link(event).isPresent()
                    ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addListener(SWT.Resize, event -> fitPictures());
    text.addListener(SWT.Dispose, event -> pictures.forEach(Image::dispose));
    text.addPaintObjectListener(PageText::paint);
  }

  Control control() {
    return text;
  }

  void show(String page, List<Typesetter.Block> blocks, String anchor) {
    text.setText(
        blocks.stream()
            .map(
                block ->
                    block.runs().stream().map(Typesetter.Run::text).collect(Collectors.joining()))
            .collect(Collectors.joining("\n", "", "\n")));
    pictures.forEach(Image::dispose);
    pictures.clear();
    anchors.clear();
    var styles = new ArrayList<StyleRange>();
    for (int line = 0; line < blocks.size(); line++) {
      Typesetter.Block block = blocks.get(line);
      text.setLineVerticalIndent(line, block.gap());
      text.setLineIndent(line, 1, block.indent());
      text.setLineWrapIndent(line, 1, block.indent());
      anchors.putIfAbsent(block.anchor(), line);
      int start = text.getOffsetAtLine(line);
      for (Typesetter.Run run : block.runs()) {
        if (!run.text().isEmpty()) {
          styles.add(style(page, run, start));
          start += run.text().length();
        }
      }
    }
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    fitPictures();
    text.setTopIndex(anchor.isEmpty() ? 0 : anchors.getOrDefault(anchor, 0));
  }

  private StyleRange style(String page, Typesetter.Run run, int start) {
    var style = new StyleRange();
    style.start = start;
    style.length = run.text().length();
    style.font = font(run.face());
    if (run.text().equals(Typesetter.PICTURE)) {
      Manual.file(Manual.resolve(page, run.target()))
          .ifPresent(
              png -> {
                pictures.add(new Image(text.getDisplay(), new ByteArrayInputStream(png)));
                style.data = pictures.get(pictures.size() - 1);
              });
    } else if (!run.target().isEmpty()) {
      style.underline = true;
      style.foreground = new Color(48, 132, 228);
      style.data = Manual.resolve(page, run.target());
    }
    return style;
  }

  private Font font(Typesetter.Face face) {
    FontDescriptor plain = JFaceResources.getDefaultFontDescriptor();
    FontDescriptor wanted =
        switch (face) {
          case PLAIN -> plain;
          case ITALIC -> plain.setStyle(SWT.ITALIC);
          case BOLD -> plain.setStyle(SWT.BOLD);
          case CODE -> JFaceResources.getTextFontDescriptor();
          case HEADING -> plain.setStyle(SWT.BOLD).increaseHeight(2);
          case TITLE -> plain.setStyle(SWT.BOLD).increaseHeight(7);
        };
    return fonts.computeIfAbsent(face, key -> JFaceResources.managerFor(text).create(wanted));
  }

  private void fitPictures() {
    int room = Math.max(100, text.getClientArea().width - 2 * MARGIN - 4);
    for (StyleRange style : text.getStyleRanges()) {
      if (style.data instanceof Image picture) {
        Rectangle size = picture.getBounds();
        int width = Math.min(size.width, room);
        style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
        text.setStyleRange(style);
      }
    }
  }

  private static void paint(PaintObjectEvent event) {
    if (event.style.data instanceof Image picture && event.style.metrics != null) {
      Rectangle size = picture.getBounds();
      GlyphMetrics place = event.style.metrics;
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          picture,
          0,
          0,
          size.width,
          size.height,
          event.x,
          event.y + event.ascent - place.ascent,
          place.width,
          place.ascent);
    }
  }

  private Optional<String> link(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof String target
        ? Optional.of(target)
        : Optional.empty();
  }
}
