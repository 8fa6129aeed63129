package org.overlace.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.ui.editor.Models;

/** Errors and warnings in full. They are whole sentences, which a table's cell would cut off. */
public final class Notices extends Composite {
  private static final int MARGIN = 8;
  private static final int SPACING = 6;

  private final StyledText text;
  private final NavigableMap<Integer, Location> places = new TreeMap<>();

  /** A list that passes on the place of a message that is double-clicked. */
  public Notices(Composite parent, Consumer<Location> reveal) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    // The dark theme styles a text only if its parent is a plain Composite.
    var frame = new Composite(this, SWT.NONE);
    frame.setLayout(new FillLayout());
    text = new StyledText(frame, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.addListener(
        SWT.MouseDoubleClick,
        event -> {
          Map.Entry<Integer, Location> place = places.floorEntry(text.getCaretOffset());
          if (place != null) {
            reveal.accept(place.getValue());
          }
        });
  }

  public static Image icon(Message.Severity severity) {
    boolean isError = severity == Message.Severity.ERROR;
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(isError ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK);
  }

  public void showHint(String hint) {
    places.clear();
    text.setText(hint);
  }

  public void show(Path model, List<Message> messages) {
    showHint("");
    add(model, "", messages);
  }

  /** Adds messages, errors first, each with a prefix to its heading. */
  public void add(Path model, String prefix, List<Message> messages) {
    boolean dark = text.getBackground().getRGB().getHSB()[2] < 0.5;
    Color red = dark ? new Color(255, 138, 128) : new Color(183, 28, 28);
    Color amber = dark ? new Color(240, 180, 105) : new Color(154, 82, 0);
    for (Message message :
        messages.stream().sorted(Comparator.comparing(Message::severity).reversed()).toList()) {
      boolean isError = message.severity() == Message.Severity.ERROR;
      Location location = message.location();
      boolean hasLine = Models.isIn(model, location) && location.line() > 0;
      String heading =
          prefix + (isError ? "Error" : "Warning") + (hasLine ? ", line " + location.line() : "");
      append(heading, Models.describe(model, message), isError ? red : amber, location);
    }
  }

  /** Adds a sentence that is neither an error nor a warning. */
  public void addNote(String heading, String sentence) {
    append(heading, sentence, null, Location.NONE);
  }

  public boolean isEmpty() {
    return text.getCharCount() == 0;
  }

  private void append(String heading, String sentence, @Nullable Color colour, Location location) {
    text.append(places.isEmpty() ? "" : "\n");
    int start = text.getCharCount();
    places.put(start, location);
    text.append(heading + ": " + sentence);
    text.setLineVerticalIndent(text.getLineAtOffset(start), start == 0 ? 0 : SPACING);
    text.setStyleRange(new StyleRange(start, heading.length() + 1, colour, null, SWT.BOLD));
  }

  /** The height that shows all of the text at this width. */
  public int heightAt(int width) {
    return text.computeSize(Math.max(100, width - 4 * MARGIN), SWT.DEFAULT).y;
  }
}
