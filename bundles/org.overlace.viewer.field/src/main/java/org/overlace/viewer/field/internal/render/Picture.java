package org.overlace.viewer.field.internal.render;

/** A rendered scene. */
public final class Picture {
  private final int width;
  private final int[] pixels;
  private final boolean peakVisible;

  Picture(int width, int[] pixels, boolean peakVisible) {
    this.width = width;
    this.pixels = pixels;
    this.peakVisible = peakVisible;
  }

  /** The colours as 0xRRGGBB, row by row from the top. */
  public int[] pixels() {
    return pixels;
  }

  public int pixel(int x, int y) {
    return pixels[y * width + x];
  }

  /** Whether nothing hides the corner with the greatest value. */
  public boolean isPeakVisible() {
    return peakVisible;
  }
}
