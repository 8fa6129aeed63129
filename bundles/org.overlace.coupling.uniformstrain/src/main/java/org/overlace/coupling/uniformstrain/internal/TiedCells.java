package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.overlace.core.ModelException;
import org.overlace.core.problem.Coupling;
import org.overlace.core.spi.CellCorrection;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.runtime.Work;

/** Works out the correction of each cell that has a tied face. */
final class TiedCells {
  /** A vector of this share of a cell's face is rounding, and would only fill the matrix. */
  private static final double NEGLIGIBLE = 1e-14;

  private final Coupling coupling;
  private final Footing footing;
  private final Body body;
  private final int dimension;

  TiedCells(Coupling coupling, Footing footing) {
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
    var sums = new AreaVectors();
    for (Face face : faces) {
      if (footing.overhangs()) {
        new Overhang(footing.seam()).add(face.facet(), sums);
      } else if (!new Replacement(footing).add(face, sums)) {
        throw refusal(cell, "has a face that does not lie wholly on '%s'");
      }
    }
    double gain = gain(sums, faces.get(0).points());
    double measure = subtractMean(cell, gain, sums);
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
    Body primary = footing.primary().body();
    double sum = 0;
    for (Map.Entry<Integer, double[]> entry : sums.all().entrySet()) {
      int node = entry.getKey() - body.firstFunction();
      double[] position =
          node >= 0 && node < body.mesh().nodeCount()
              ? body.geometry().points(node)
              : primary.geometry().points(entry.getKey() - primary.firstFunction());
      sum += Vectors.dot(Vectors.minus(position, origin), entry.getValue());
    }
    return sum / dimension;
  }

  /**
   * Takes away what the cell's own mean gradient gives in the gained volume, which leaves vectors
   * that no linear field feels.
   *
   * @return the cell's measure
   */
  private double subtractMean(int cell, double gain, AreaVectors sums) {
    CellType type = body.mesh().type(cell);
    Rule rule = Rule.on(type, 2 * type.degree());
    CellPoint point = new CellPoint(body.mesh()).enter(cell);
    var gradients = new double[3 * type.nodeCount()];
    var integrals = new double[gradients.length];
    double measure = 0;
    for (int i = 0; i < rule.size(); i++) {
      point.moveTo(rule.points(), 3 * i).shapeGradients(gradients);
      double weight = rule.weights()[i] * point.determinant() * ReferenceCell.of(type).measure();
      measure += weight;
      for (int k = 0; k < gradients.length; k++) {
        integrals[k] += weight * gradients[k];
      }
    }
    double[][] targets = sums.of(body, body.mesh().cellNodes(cell));
    for (int k = 0; k < integrals.length; k++) {
      targets[k / 3][k % 3] -= gain * integrals[k] / measure;
    }
    return measure;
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
