package org.overlace.enrichment.levelset.internal.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.runtime.Work;

/** Images as people save them. Each is 32 by 16 pixels, with a dark quarter at the upper left. */
class BitmapTest {
  @TempDir Path folder;

  private Path save(int type, String format, int dark, int light) throws IOException {
    var image = new BufferedImage(32, 16, type);
    for (int pixel = 0; pixel < 32 * 16; pixel++) {
      image.setRGB(pixel % 32, pixel / 32, pixel % 32 < 16 && pixel / 32 < 8 ? dark : light);
    }
    Path file = folder.resolve("misnamed.dat");
    assertTrue(ImageIO.write(image, format, file.toFile()));
    return file;
  }

  private static Bitmap read(Path file) throws IOException {
    return Bitmap.read(file, 0.5, Work.onAllCores());
  }

  /** The size, and the corners that are dark. */
  private static String describe(Bitmap bitmap) {
    var text = new StringBuilder(bitmap.count(0) + "x" + bitmap.count(1));
    for (int corner = 0; corner < 4; corner++) {
      if (bitmap.isDark(
          corner % 2 * (bitmap.count(0) - 1), corner / 2 * (bitmap.count(1) - 1), 0)) {
        text.append(corner / 2 == 0 ? " lower" : " upper")
            .append(corner % 2 == 0 ? " left" : " right");
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "1, png",
    "2, png",
    "10, png",
    "11, png",
    "12, png",
    "13, png",
    "1, jpeg",
    "10, jpeg",
    "1, bmp",
    "12, bmp",
    "13, gif",
    "1, tiff",
    "11, tiff",
    "12, tiff"
  })
  void everyFormatAndDepthGivesTheSamePixels(int type, String format) throws IOException {
    assertEquals("32x16 upper left", describe(read(save(type, format, 0xff000030, 0xfffff0f0))));
  }

  @Test
  void whatIsTransparentIsLight() throws IOException {
    assertEquals(
        "32x16 upper left",
        describe(read(save(BufferedImage.TYPE_INT_ARGB, "png", 0xff000000, 0))));
  }

  @Test
  void aGreyIsTakenAsItIsStored() throws IOException {
    var image = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setPixels(0, 0, 2, 1, new int[] {127, 128});
    ImageIO.write(image, "png", folder.resolve("grey.png").toFile());
    Bitmap bitmap = read(folder.resolve("grey.png"));
    assertTrue(bitmap.isDark(0, 0, 0));
    assertFalse(bitmap.isDark(1, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 32x16 upper left",
    "2, 32x16 upper right",
    "3, 32x16 lower right",
    "4, 32x16 lower left",
    "5, 16x32 upper left",
    "6, 16x32 upper right",
    "7, 16x32 lower right",
    "8, 16x32 lower left"
  })
  void aPhotographIsTurnedAsItsCameraSays(short tag, String expected) throws IOException {
    Path file = save(BufferedImage.TYPE_INT_RGB, "jpeg", 0, 0xffffff);
    byte[] plain = Files.readAllBytes(file);
    int afterJfif = 20;
    ByteBuffer tagged = ByteBuffer.allocate(plain.length + 36).put(plain, 0, afterJfif);
    tagged.put(
        HexFormat.of()
            .parseHex(
                "ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001"));
    tagged.putShort(tag).put(new byte[6]).put(plain, afterJfif, plain.length - afterJfif);
    assertEquals(expected, describe(read(Files.write(file, tagged.array()))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp", "tiff"})
  void aFileThatIsCutShortIsRefused(String format) throws IOException {
    Path file = save(BufferedImage.TYPE_INT_RGB, format, 0, 0xffffff);
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {0, 1, 10, whole.length / 2, whole.length - 25}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThrows(IOException.class, () -> read(file), "of " + length + " bytes");
    }
  }

  @Test
  void aHugeImageIsRefusedFromItsHeader() throws IOException {
    Path file = save(BufferedImage.TYPE_INT_RGB, "png", 0, 0xffffff);
    Files.write(
        file,
        ByteBuffer.wrap(Files.readAllBytes(file)).putInt(16, 30_000).putInt(20, 30_000).array());
    assertTrue(
        assertThrows(IOException.class, () -> read(file))
            .getMessage()
            .contains("the limit is 100000000"));
  }
}
