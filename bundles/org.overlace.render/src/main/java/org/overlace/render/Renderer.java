package org.overlace.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.runtime.Work;

/** Draws coats with a depth buffer, in bands of rows that share nothing. */
final class Renderer {
  /** A film still counts as in front when it is this many points behind a face. */
  private static final double FILM_LIFT = 1.5;

  /** A band has at most this many samples, which bounds the memory that a large picture takes. */
  private static final int LARGEST_BAND = 1 << 20;

  private final List<Coat> coats;
  private final List<Projection> projections;
  private final Frame frame;
  private final boolean isSolid;
  private final int width;
  private final int height;
  private final float[] pixelDepths;

  /** The first coat is opaque, and the others are films over it. */
  Renderer(List<Coat> coats, boolean isSolid, Camera camera, Frame frame, Work work) {
    this.coats = coats;
    this.frame = frame;
    this.isSolid = isSolid;
    width = frame.pixels(frame.width());
    height = frame.pixels(frame.height());
    pixelDepths = new float[width * height];
    projections = coats.stream().map(coat -> new Projection(coat, camera, frame, work)).toList();
  }

  /**
   * Whether what was drawn hides a place, given in points as {@link Camera#project} does. On a
   * steep face the depth of one pixel would mislead, so all around the place must be in front.
   */
  boolean hides(Vector place) {
    int column = (int) (place.x() * frame.density());
    int row = (int) (place.y() * frame.density());
    if (!isSolid || column < 1 || row < 1 || column >= width - 1 || row >= height - 1) {
      return false;
    }
    double depth = (place.z() + FILM_LIFT) * frame.fineness();
    return IntStream.range(0, 9)
        .allMatch(i -> pixelDepths[(row + i / 3 - 1) * width + column + i % 3 - 1] > depth);
  }

  /** Fills the left of an image of integer pixels. */
  void draw(boolean meshEdges, BufferedImage image, Work work) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    long samples = (long) width * height * frame.samples() * frame.samples();
    // Each band looks at every triangle, so there are few.
    int bands = (int) Math.min(height, Math.max(2L * work.threads(), samples / LARGEST_BAND));
    work.forEach(
        bands,
        band -> {
          int top = band * height / bands;
          int bottom = (band + 1) * height / bands;
          var raster =
              new Raster(width * frame.samples(), top * frame.samples(), bottom * frame.samples());
          int[] colours = band(raster, meshEdges);
          for (int y = top; y < bottom; y++) {
            for (int x = 0; x < width; x++) {
              pixels[y * image.getWidth() + x] = mean(colours, raster.width, x, y - top);
              pixelDepths[y * width + x] =
                  raster.depths[((y - top) * raster.width + x) * frame.samples()];
            }
          }
        });
  }

  private int[] band(Raster raster, boolean meshEdges) {
    raster.draw(projections.get(0), isSolid);
    var colours = new int[raster.nearest.length];
    var shader = new Shader(coats.get(0), projections.get(0), isSolid);
    for (int row = raster.top, at = 0; row < raster.bottom; row++) {
      for (int column = 0; column < raster.width; column++, at++) {
        int triangle = raster.nearest[at];
        colours[at] =
            triangle == Raster.NOTHING ? frame.background() : shader.colour(triangle, column, row);
      }
    }
    if (coats.size() > 1) {
      var film = new Raster(raster.width, raster.top, raster.bottom);
      IntStream.range(1, coats.size()).forEach(index -> lay(index, film, raster.depths, colours));
    }
    if (meshEdges) {
      float[] ink =
          MeshLines.ink(raster, coats.get(0).surface(), projections.get(0), frame, isSolid);
      for (int at = 0; at < ink.length; at++) {
        if (ink[at] > 0 && raster.nearest[at] != Raster.NOTHING) {
          colours[at] = Colours.mix(colours[at], 0, ink[at]);
        }
      }
    }
    return colours;
  }

  private void lay(int index, Raster film, float[] depths, int[] colours) {
    Coat coat = coats.get(index);
    film.draw(projections.get(index), false);
    var shader = new Shader(coat, projections.get(index), isSolid);
    double lift = FILM_LIFT * frame.fineness();
    for (int at = 0; at < colours.length; at++) {
      if (film.nearest[at] != Raster.NOTHING) {
        int colour = shader.colour(film.nearest[at], at % film.width, film.top + at / film.width);
        colours[at] =
            Colours.mix(
                colours[at],
                colour,
                film.depths[at] + lift >= depths[at] ? coat.opacity() : coat.hiddenOpacity());
      }
    }
  }

  private int mean(int[] colours, int stride, int x, int y) {
    int samples = frame.samples();
    if (samples == 1) {
      return colours[y * stride + x];
    }
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int row = y * samples; row < (y + 1) * samples; row++) {
      for (int at = row * stride + x * samples; at < row * stride + (x + 1) * samples; at++) {
        red += colours[at] >> 16;
        green += (colours[at] >> 8) & 0xFF;
        blue += colours[at] & 0xFF;
      }
    }
    int count = samples * samples;
    return ((red / count) << 16) | ((green / count) << 8) | (blue / count);
  }
}
