package org.overlace.enrichment.levelset.internal.image;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.overlace.enrichment.levelset.internal.front.Front;
import org.overlace.enrichment.levelset.internal.front.MeshLevel;
import org.overlace.enrichment.levelset.internal.front.Projection;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * A bitmap that is laid over a box. All that lies past the box is outside.
 *
 * @param box its least corner and then its greatest; along an axis that the mesh lacks, they agree
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Picture(Bitmap bitmap, double[] box, boolean isDarkInside) {
  /** By dimension: the degrees of rules in cells with both shades. The least have 64 points. */
  private static final int[] LEAST_DEGREE = {0, 39, 15, 7};

  private static final int[] MOST_DEGREE = {0, 39, 39, 15};

  /** The projection of −H/2 inside and H/2 outside, for the mean size H of the cells. */
  public MeshLevel project(MeshGeometry geometry, Projection projection) {
    Mesh mesh = geometry.mesh();
    int dimension = mesh.dimension();
    double half = Math.pow(mesh.measure() / mesh.cellCount(), 1.0 / dimension) / 2;
    return projection.of(
        point -> isInside(point.position()) ? -half : half,
        cell -> {
          int[] range = range(geometry.box(cell));
          if (!has(range, true) || !has(range, false)) {
            return Projection.degree(mesh.type(cell));
          }
          int across =
              Math.max(range[3] - range[0], Math.max(range[4] - range[1], range[5] - range[2]));
          return Math.max(LEAST_DEGREE[dimension], Math.min(MOST_DEGREE[dimension], 4 * across));
        });
  }

  /** The cells, away from the front, that have pixels on the other side of it. */
  public int[] lostCells(MeshLevel level, MeshGeometry geometry, Work work) {
    Mesh mesh = geometry.mesh();
    BitSet band = new Front(level, geometry, work).band();
    var point = new CellPoint(mesh);
    return IntStream.range(0, mesh.cellCount())
        .filter(
            cell ->
                !band.get(cell)
                    && has(range(middle(geometry.box(cell))), level.value(point.enter(cell)) >= 0))
        .toArray();
  }

  /** A box less its rim, where it may only touch the next pixel. */
  private static double[] middle(double[] around) {
    var middle = new double[6];
    Arrays.setAll(middle, i -> around[i] + 1e-3 * (around[(i + 3) % 6] - around[i]));
    return middle;
  }

  private boolean isInside(double[] position) {
    return isInside(pixel(position[0], 0), pixel(position[1], 1), pixel(position[2], 2));
  }

  private boolean isInside(int x, int y, int z) {
    boolean isOnImage =
        Math.min(x, Math.min(y, z)) >= 0
            && x < bitmap.count(0)
            && y < bitmap.count(1)
            && z < bitmap.count(2);
    return isOnImage && bitmap.isDark(x, y, z) == isDarkInside;
  }

  /** From −1 to the number of pixels, both of which are past the image. */
  private int pixel(double coordinate, int axis) {
    double length = box[3 + axis] - box[axis];
    if (length == 0) {
      return bitmap.count(axis) / 2;
    }
    double place = Math.floor((coordinate - box[axis]) / length * bitmap.count(axis));
    return (int) Math.max(-1, Math.min(bitmap.count(axis), place));
  }

  private int[] range(double[] around) {
    var range = new int[6];
    Arrays.setAll(range, i -> pixel(around[i], i % 3));
    return range;
  }

  private boolean has(int[] range, boolean inside) {
    for (int z = range[2]; z <= range[5]; z++) {
      for (int y = range[1]; y <= range[4]; y++) {
        for (int x = range[0]; x <= range[3]; x++) {
          if (isInside(x, y, z) == inside) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
