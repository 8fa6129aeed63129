package org.overlace.ui.editor.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** How a kind of text looks on a light and on a dark background. */
enum Style {
  KEYWORD(0x7F0055, 0xE79AD0, SWT.BOLD),
  KIND(0x00627A, 0x5FD0DF, SWT.BOLD),
  KEY(0x3D4F8F, 0xA9BCF5, SWT.NORMAL),
  NUMBER(0x1750EB, 0x79B8FF, SWT.NORMAL),
  UNIT(0x9A5200, 0xF0B469, SWT.NORMAL),
  STRING(0x067D17, 0x8FD18A, SWT.NORMAL),
  COMMENT(0x5C6F64, 0x9AA8A0, SWT.ITALIC);

  private final int onLight;
  private final int onDark;
  private final int fontStyle;

  Style(int onLight, int onDark, int fontStyle) {
    this.onLight = onLight;
    this.onDark = onDark;
    this.fontStyle = fontStyle;
  }

  StyleRange range(int offset, int length, Color background) {
    int rgb = background.getRGB().getHSB()[2] < 0.5 ? onDark : onLight;
    var colour = new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    return new StyleRange(offset, length, colour, null, fontStyle);
  }
}
