package org.overlace.render;

import java.awt.image.BufferedImage;
import org.overlace.runtime.Work;

/** Something that is ready to be drawn from any side. It is immutable. */
public interface Scene {
  Extent extent();

  /** The part of a frame that the camera fills: all but the legend at its right. */
  Frame area(Frame frame);

  /** The whole picture with its legend, in pixels that are integers. */
  BufferedImage draw(Camera camera, Frame frame, Work work);
}
