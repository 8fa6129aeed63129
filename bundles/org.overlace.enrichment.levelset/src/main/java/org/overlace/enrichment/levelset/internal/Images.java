package org.overlace.enrichment.levelset.internal;

import java.nio.file.Path;
import java.util.List;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Coordinates;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.enrichment.levelset.internal.front.MeshLevel;
import org.overlace.enrichment.levelset.internal.front.Projection;
import org.overlace.enrichment.levelset.internal.image.Bitmap;
import org.overlace.enrichment.levelset.internal.image.Picture;
import org.overlace.runtime.Work;

/** The keys that lay an image over a part. */
final class Images {
  static final Key<Path> IMAGE =
      Key.file(
              "image",
              "A PNG, JPEG, TIFF, BMP or GIF file. The pages of a TIFF file are layers along z.")
          .optional("none");
  private static final Key<Double> THRESHOLD =
      Key.real(
              "threshold", Dimension.NONE, "The brightness that parts dark pixels from light ones.")
          .atLeast(0)
          .below(1)
          .byDefault(0.5);
  private static final Key<String> INSIDE =
      Key.word("inside", List.of("dark", "light"), "The pixels that are inside.").byDefault("dark");
  private static final Key<List<Field>> MIN =
      Key.vector("image_min", Dimension.LENGTH, "The lower left corner of the image.")
          .optional("that of the part");
  private static final Key<List<Field>> MAX =
      Key.vector("image_max", Dimension.LENGTH, "The upper right corner of the image.")
          .optional("that of the part");
  static final List<Key<?>> KEYS = List.of(THRESHOLD, INSIDE, MIN, MAX);

  /** How far from square a pixel may be before the image counts as stretched. */
  private static final double STRETCH = 1.05;

  private Images() {}

  /** The level set of the image, with a warning if some of it is lost on the way. */
  static MeshLevel project(Settings settings, Site site, Projection projection) {
    Work work = site.context().work();
    Bitmap bitmap =
        Sources.read(
            IMAGE, settings, site, file -> Bitmap.read(file, settings.get(THRESHOLD), work));
    if (bitmap.isBlank()) {
      throw new ModelException(
          settings.location(THRESHOLD),
          "All of the image is on one side of the 'threshold' %s: its brightness runs from %s to %s."
              .formatted(
                  Words.number(settings.get(THRESHOLD)),
                  Words.number(bitmap.darkest()),
                  Words.number(bitmap.brightest())));
    }
    if (bitmap.count(2) > 1 && site.mesh().dimension() < 3) {
      throw new ModelException(
          settings.location(IMAGE),
          "The image has " + bitmap.count(2) + " pages, so it needs a 3D part.");
    }
    var picture =
        new Picture(bitmap, box(bitmap, settings, site), settings.get(INSIDE).equals("dark"));
    MeshLevel level = picture.project(site.geometry(), projection);
    int[] lost = picture.lostCells(level, site.geometry(), work);
    if (lost.length > 0) {
      site.warn(
          "The image has detail that is too small for the mesh to show, as near %s. It is left out."
              .formatted(Scrutiny.place(site.geometry().box(lost[0]), site)));
    }
    return level;
  }

  private static double[] box(Bitmap bitmap, Settings settings, Site site) {
    int dimension = site.mesh().dimension();
    double[] min = settings.has(MIN) ? Coordinates.of(settings, MIN) : site.mesh().min();
    double[] max = settings.has(MAX) ? Coordinates.of(settings, MAX) : site.mesh().max();
    var box = new double[6];
    for (int axis = 0; axis < dimension; axis++) {
      if (max[axis] <= min[axis]) {
        throw new ModelException(
            settings.location(settings.has(MAX) ? MAX : MIN),
            "'image_max' must be above 'image_min' along every axis, but they are %s and %s."
                .formatted(Words.vector(max, dimension), Words.vector(min, dimension)));
      }
      box[axis] = min[axis];
      box[3 + axis] = max[axis];
    }
    double aspect = (box[3] - box[0]) / bitmap.count(0) / ((box[4] - box[1]) / bitmap.count(1));
    if (dimension > 1 && !settings.has(MAX) && Math.max(aspect, 1 / aspect) > STRETCH) {
      site.warn(
          "The image of %s by %s pixels is stretched to cover the part. Give 'image_min' and 'image_max'."
              .formatted(bitmap.count(0), bitmap.count(1)));
    }
    return box;
  }
}
