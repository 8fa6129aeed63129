package org.overlace.ui.editor.internal;

import org.eclipse.swt.graphics.Color;

/** A colour of the editor, for a light and for a dark background. */
public record Ink(int onLight, int onDark) {
  public static boolean isDark(Color background) {
    return background.getRGB().getHSB()[2] < 0.5;
  }

  public Color on(Color background) {
    int rgb = isDark(background) ? onDark : onLight;
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
