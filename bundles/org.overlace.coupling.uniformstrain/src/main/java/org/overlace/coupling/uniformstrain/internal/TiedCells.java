package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overlace.core.ModelException;
import org.overlace.core.problem.Coupling;
import org.overlace.core.spi.CellCorrection;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.geometry.Vectors;
import org.overlace.runtime.Work;

/** Works out the correction of each cell that has a tied face. */
final class TiedCells {
  /** A vector of this share of a cell's face is rounding, and would only fill the matrix. */
  private static final double NEGLIGIBLE = 1e-14;

  private final Coupling coupling;
  private final Footing footing;
  private final Body body;
  private final int dimension;
  private final boolean isRadial;

  TiedCells(Coupling coupling, Footing footing, boolean isRadial) {
    this.isRadial = isRadial;
    this.coupling = coupling;
    this.footing = footing;
    body = footing.secondary().body();
    dimension = body.mesh().dimension();
  }

  /**
   * The corrections.
   *
   * @throws ModelException if a face has no projection, or a cell loses all its volume
   */
  List<CellCorrection> corrections(Work work) {
    List<List<Face>> cells =
        List.copyOf(
            footing.secondary().faces().stream()
                .collect(Collectors.groupingBy(Face::cell, TreeMap::new, Collectors.toList()))
                .values());
    var corrections = new CellCorrection[cells.size()];
    work.forEach(cells.size(), i -> corrections[i] = correct(cells.get(i)));
    return List.of(corrections);
  }

  private CellCorrection correct(List<Face> faces) {
    int cell = faces.get(0).cell();
    var sums = new AreaVectors(isRadial);
    for (Face face : faces) {
      if (footing.overhangs()) {
        new Overhang(footing.seam()).add(face.facet(), sums);
      } else if (!new Replacement(footing, side -> true).add(face, sums)) {
        throw refusal(cell, "has a face that does not lie wholly on '%s'");
      }
    }
    var means = new CellMeans(body.mesh(), cell);
    double measure = means.measure();
    double gain = isRadial ? revolve(cell, means, sums) : gain(sums, means.centre());
    subtractMean(cell, means, gain, sums);
    if (measure + gain <= 0) {
      throw refusal(cell, "is thinner than its overlap with '%s'");
    }
    double least = NEGLIGIBLE * Math.pow(measure, (dimension - 1.0) / dimension);
    sums.all().values().removeIf(vector -> Vectors.norm(vector) < least);
    return new CellCorrection(
        new Layer(body, cell),
        gain,
        sums.all().keySet().stream().mapToInt(Integer::intValue).toArray(),
        sums.all().values().stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** The signed volume between the faces and what replaces them, by the divergence theorem. */
  private double gain(AreaVectors sums, double[] origin) {
    return IntStream.range(0, dimension).mapToDouble(axis -> moment(sums, origin, axis, axis)).sum()
        / dimension;
  }

  /** The integral of one coordinate times one component of the normal. */
  private double moment(AreaVectors sums, double[] origin, int coordinate, int component) {
    Body primary = footing.primary().body();
    double sum = 0;
    for (Map.Entry<Integer, double[]> entry : sums.all().entrySet()) {
      int node = entry.getKey() - body.firstFunction();
      double[] position =
          node >= 0 && node < body.mesh().nodeCount()
              ? body.geometry().points(node)
              : primary.geometry().points(entry.getKey() - primary.firstFunction());
      sum += (position[coordinate] - origin[coordinate]) * entry.getValue()[component];
    }
    return sum;
  }

  /**
   * Turns ∮ r φ n into ∫ r ∇φ over the gap, by taking m = ∫ φ from its radial part. The same m is
   * the gap's share of the hoop strain, and goes in the third place. It is taken from the cell's
   * mean linear field, and all is divided by the cell's mean radius.
   *
   * @return the area that, at that radius, has the volume of the gap
   */
  private double revolve(int cell, CellMeans means, AreaVectors sums) {
    double radius = means.centre()[0];
    double area = sums.all().values().stream().mapToDouble(vector -> vector[0]).sum();
    double volume = moment(sums, means.centre(), 1, 1);
    double height = moment(sums, means.centre(), 1, 0);
    double gain = volume / radius;
    double[][] targets = sums.of(body, body.mesh().cellNodes(cell));
    for (int i = 0; i < targets.length; i++) {
      double inGap =
          area * means.value(i)
              + (volume - area * radius) * means.gradient(i, 0)
              + height * means.gradient(i, 1);
      targets[i][0] -= inGap;
      targets[i][2] = inGap - gain * means.value(i);
    }
    sums.all().values().forEach(vector -> Arrays.setAll(vector, axis -> vector[axis] / radius));
    return gain;
  }

  /**
   * Takes away what the cell's own mean gradient gives in the gained volume, which leaves vectors
   * that no linear field feels.
   */
  private void subtractMean(int cell, CellMeans means, double gain, AreaVectors sums) {
    double[][] targets = sums.of(body, body.mesh().cellNodes(cell));
    for (int i = 0; i < targets.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        targets[i][axis] -= gain * means.gradient(i, axis);
      }
    }
  }

  private ModelException refusal(int cell, String fault) {
    String primary = footing.primary().body().name();
    return new ModelException(
        coupling.location(),
        "Cell %s of '%s' %s. Swap the sides, refine '%s', or tie 'by mortar'."
            .formatted(
                body.mesh().cellId(cell), body.name(), fault.replace("%s", primary), primary));
  }
}
