package org.overlace.enrichment.levelset.internal.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;

/**
 * How a viewer turns a stored image: the tag that cameras write in TIFF and JPEG files.
 *
 * @param tag from 1, for an upright image, to 8
 */
record Orientation(int tag) {
  private static final Orientation UPRIGHT = new Orientation(1);
  private static final int TAG = 274;
  private static final int JPEG_START = 0xffd8;
  private static final int JPEG_EXIF = 0xffe1;
  private static final int EXIF_MARK = 0x45786966;
  private static final int JPEG_LAST_HEADER = 0xffe0;

  /** Reads the tag of a file, which is left at its start. */
  static Orientation of(ImageInputStream file) throws IOException {
    try {
      if (file.readUnsignedShort() != JPEG_START) {
        return inTiff(file, 0);
      }
      while (file.readUnsignedShort() >= JPEG_LAST_HEADER) {
        long segment = file.getStreamPosition();
        file.seek(segment - 2);
        int marker = file.readUnsignedShort();
        int length = file.readUnsignedShort();
        if (marker == JPEG_EXIF && file.readInt() == EXIF_MARK) {
          return inTiff(file, segment + 8);
        }
        file.seek(segment + Math.max(2, length));
      }
      return UPRIGHT;
    } catch (EOFException leftToTheReader) {
      return UPRIGHT;
    } finally {
      file.setByteOrder(ByteOrder.BIG_ENDIAN);
      file.seek(0);
    }
  }

  private static Orientation inTiff(ImageInputStream file, long start) throws IOException {
    file.seek(start);
    file.setByteOrder(file.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (file.readShort() != 42) {
      return UPRIGHT;
    }
    file.seek(start + file.readUnsignedInt());
    for (int entries = file.readUnsignedShort(); entries > 0; entries--) {
      int name = file.readUnsignedShort();
      file.skipBytes(6);
      int value = file.readUnsignedShort();
      if (name == TAG && value >= 1 && value <= 8) {
        return new Orientation(value);
      }
      file.skipBytes(2);
    }
    return UPRIGHT;
  }

  /** Whether stored rows are shown as columns. */
  boolean transposes() {
    return tag > 4;
  }

  /** Whether, after that, the image is shown from right to left. */
  boolean mirrors() {
    return tag % 4 > 1;
  }

  /** Whether, after that, the image is shown from bottom to top. */
  boolean flips() {
    return (tag - 1) % 4 > 1;
  }
}
