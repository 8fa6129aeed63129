package org.overlace.enrichment.levelset.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.overlace.core.Words;
import org.overlace.runtime.Work;

/** Which pixels of an image are dark: along x from the left, y from the bottom and z by page. */
public final class Bitmap {
  private static final long MOST_PIXELS = 100_000_000;

  private final int[] counts;
  private final BitSet dark = new BitSet();
  private final DoubleSummaryStatistics brightness = new DoubleSummaryStatistics();

  private Bitmap(int... counts) {
    this.counts = counts;
  }

  /**
   * Reads a file, whose format is told from its content.
   *
   * @param threshold the brightness, from 0 to 1, that dark pixels do not exceed
   * @throws IOException with the cause in words for the user
   */
  public static Bitmap read(Path file, double threshold, Work work) throws IOException {
    try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
      Orientation orientation = Orientation.of(stream);
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw new IOException("it is no PNG, JPEG, TIFF, BMP or GIF image");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(stream);
        return read(reader, orientation, threshold, work);
      } catch (IllegalArgumentException
          | IndexOutOfBoundsException
          | UnsupportedOperationException
          | NegativeArraySizeException damaged) {
        throw new IOException("it is damaged, or of a kind that cannot be read", damaged);
      } finally {
        reader.dispose();
      }
    }
  }

  private static Bitmap read(
      ImageReader reader, Orientation orientation, double threshold, Work work) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    int pages =
        reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif")
            ? reader.getNumImages(true)
            : 1;
    if ((double) width * height * pages > MOST_PIXELS) {
      throw new IOException(
          "it has %s pixels, and the limit is %s. Scale it down"
              .formatted(Words.number((double) width * height * pages), MOST_PIXELS));
    }
    var complaints = new ArrayList<String>();
    reader.addIIOReadWarningListener((source, text) -> complaints.add(text));
    var bitmap =
        orientation.transposes()
            ? new Bitmap(height, width, pages)
            : new Bitmap(width, height, pages);
    for (int page = 0; page < pages; page++) {
      if (reader.getWidth(page) != width || reader.getHeight(page) != height) {
        throw new IOException("its pages differ in size");
      }
      bitmap.add(reader.read(page), page, orientation, threshold, work);
    }
    // The JPEG reader fills what is missing with grey, and only warns.
    if (complaints.stream().anyMatch(text -> text.matches("(?is).*(truncated|premature).*"))) {
      throw new IOException("it ends too early");
    }
    return bitmap;
  }

  private void add(
      BufferedImage image, int page, Orientation orientation, double threshold, Work work) {
    for (int row = 0; row < image.getHeight(); row++) {
      work.checkCancelled();
      for (int column = 0; column < image.getWidth(); column++) {
        int across = orientation.transposes() ? row : column;
        int down = orientation.transposes() ? column : row;
        int x = orientation.mirrors() ? counts[0] - 1 - across : across;
        int y = orientation.flips() ? down : counts[1] - 1 - down;
        double value = brightness(image, column, row);
        brightness.accept(value);
        dark.set(index(x, y, page), value <= threshold);
      }
    }
  }

  /** As on white paper. A grey is taken as it is stored, where getRGB would apply a gamma. */
  private static double brightness(BufferedImage image, int column, int row) {
    ColorModel model = image.getColorModel();
    double shade;
    double opacity;
    if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      float[] parts =
          model.getNormalizedComponents(
              image.getRaster().getDataElements(column, row, null), null, 0);
      shade = parts[0];
      opacity = model.hasAlpha() ? parts[1] : 1;
    } else {
      int argb = image.getRGB(column, row);
      shade =
          (0.299 * ((argb >> 16) & 255) + 0.587 * ((argb >> 8) & 255) + 0.114 * (argb & 255)) / 255;
      opacity = (argb >>> 24) / 255.0;
    }
    return opacity * shade + 1 - opacity;
  }

  private int index(int x, int y, int z) {
    return x + counts[0] * (y + counts[1] * z);
  }

  /** The number of pixels along an axis. */
  public int count(int axis) {
    return counts[axis];
  }

  public boolean isDark(int x, int y, int z) {
    return dark.get(index(x, y, z));
  }

  /** Whether the threshold leaves all pixels on one side. */
  public boolean isBlank() {
    return dark.isEmpty() || dark.cardinality() == brightness.getCount();
  }

  public double darkest() {
    return brightness.getMin();
  }

  public double brightest() {
    return brightness.getMax();
  }
}
