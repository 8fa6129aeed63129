package org.overlace.enrichment.crack.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.overlace.core.enrich.Site;
import org.overlace.core.enrich.Solved;
import org.overlace.core.keys.Field;
import org.overlace.fem.Law;
import org.overlace.fem.Section;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;

/**
 * The interaction integral of a solution u with the unit fields a, for a virtual advance q of the
 * front: I = ∫ P : ∇q + div P · q − ∮ P n · q, where P = σ(u) ∇a + σ(a) ∇u − σ(u) : ∇a I. It is
 * summed as a force on each vertex, so that any q is then a dot product. The divergence holds body
 * loads, thermal strains, graded materials, a varying section and the curvature of the front.
 */
final class Interaction {
  /**
   * Differences take this share of the distance from the front, but not nearer than that share of a
   * cell.
   */
  private static final double STEP = 1e-4;

  private final Site site;
  private final Solved solved;
  private final UnitFields unit;
  private final Field pressure;
  private final Section section;
  private final int dimension;
  private final int slots;
  private final double cellSize;

  /** By node: three numbers for each mode. */
  private final Map<Integer, double[]> forces = new HashMap<>();

  Interaction(Site site, Solved solved, UnitFields unit, Field pressure, double cellSize) {
    this.site = site;
    this.solved = solved;
    this.unit = unit;
    this.pressure = pressure;
    this.cellSize = cellSize;
    section = site.equation().section();
    dimension = unit.dimension();
    slots = dimension + 1;
  }

  /** The integral of a mode for a unit advance of one vertex in a direction. */
  double of(int node, int mode, double[] direction) {
    return Vectors.dot(Vectors.point(forces.getOrDefault(node, new double[9]), mode), direction);
  }

  /** Threads may add different cells at once. */
  void addCell(int cell) {
    CellType linear = site.mesh().type(cell).linear();
    CellPoint place = new CellPoint(site.mesh()).enter(cell);
    var hats = new double[linear.nodeCount()];
    var slopes = new double[3 * hats.length];
    var sums = new double[hats.length][9];
    Law law = solved.medium(cell);
    Consumer<Solved.Point> add =
        point -> {
          linear.shapes(point.reference(), hats, slopes);
          place.moveTo(point.reference(), 0);
          double[][] terms =
              Vectors.norm(point.normal()) == 0 ? inside(cell, law, point) : onFace(law, point);
          for (int vertex = 0; vertex < hats.length; vertex++) {
            place.toGlobalGradient(slopes, 3 * vertex, slopes, 3 * vertex);
            double[] slope = Vectors.point(slopes, vertex);
            for (int row = 0; row < terms.length; row++) {
              sums[vertex][row] +=
                  point.measure() * (Vectors.dot(terms[row], slope) + terms[row][3] * hats[vertex]);
            }
          }
        };
    solved.forEachPoint(cell, add);
    solved.forEachFacePoint(cell, add);
    synchronized (forces) {
      for (int vertex = 0; vertex < hats.length; vertex++) {
        double[] own = sums[vertex];
        double[] total =
            forces.computeIfAbsent(site.mesh().node(cell, vertex), node -> new double[9]);
        Arrays.setAll(total, i -> total[i] + own[i]);
      }
    }
  }

  /** For each mode and each direction of q: the factors of its gradient, and that of its value. */
  private double[][] inside(int cell, Law law, Solved.Point point) {
    double[] position = point.position();
    double[] jet = point.jet();
    var local = new PointLaw(law, position);
    double[] stress = local.flux(jet, true);
    double[][] fields = unit.jets(position, point.side());
    double[] load = solved.bodyLoad(cell, position);
    var terms = new double[9][4];
    for (int mode = 0; mode < dimension; mode++) {
      double[] field = fields[mode];
      double[] fieldStress = local.flux(field, false);
      for (int k = 0; k < dimension; k++) {
        double[] row = terms[3 * mode + k];
        row[k] -= dot(stress, field);
        for (int i = 0; i < dimension; i++) {
          row[3] -=
              local.thickness * load[i] * field[i * slots + k]
                  + fieldStress[i * slots + dimension] * jet[i * slots + k];
          for (int j = 0; j < dimension; j++) {
            row[j] +=
                stress[i * slots + j] * field[i * slots + k]
                    + fieldStress[i * slots + j] * jet[i * slots + k];
          }
        }
      }
    }
    boolean isPlain =
        law.isUniform()
            && !law.hasPrestress()
            && section.isUniform()
            && unit.front().nearest(position).curvature() == 0;
    if (!isPlain) {
      addDerivatives(law, point, fields, terms);
    }
    return terms;
  }

  /** What the unit fields lack of equilibrium, and how the law changes from point to point. */
  private void addDerivatives(Law law, Solved.Point point, double[][] fields, double[][] terms) {
    double distance = unit.front().distance(point.position());
    double step = STEP * distance;
    if (distance <= STEP * cellSize || !unit.isSmooth(point.position(), step)) {
      return;
    }
    double[] jet = point.jet();
    var here = new PointLaw(law, point.position());
    double[] stress = here.flux(jet, true);
    double[][] fieldStresses =
        Arrays.stream(fields).map(field -> here.flux(field, false)).toArray(double[][]::new);
    for (int j = 0; j < dimension; j++) {
      double[] beside = point.position().clone();
      beside[j] += step;
      var there = new PointLaw(law, beside);
      double[] besideStress = there.flux(jet, true);
      double[][] besideFields = unit.jets(beside, point.side());
      for (int mode = 0; mode < dimension; mode++) {
        double[] besideFieldStress = there.flux(besideFields[mode], false);
        terms[3 * mode + j][3] -=
            (dot(besideStress, fields[mode]) - dot(stress, fields[mode])) / step;
        for (int i = 0; i < dimension; i++) {
          double slope =
              (besideFieldStress[i * slots + j] - fieldStresses[mode][i * slots + j]) / step;
          for (int k = 0; k < dimension; k++) {
            terms[3 * mode + k][3] += slope * jet[i * slots + k];
          }
        }
      }
    }
  }

  private double[][] onFace(Law law, Solved.Point point) {
    double[] position = point.position();
    double[] normal = point.normal();
    var local = new PointLaw(law, position);
    double[] stress = local.flux(point.jet(), true);
    double pushing = section.at(position) * pressure.at(position);
    double[][] fields = unit.jets(position, point.side());
    var terms = new double[9][4];
    for (int mode = 0; mode < dimension; mode++) {
      double[] fieldStress = local.flux(fields[mode], false);
      for (int k = 0; k < dimension; k++) {
        double sum = dot(stress, fields[mode]) * normal[k];
        for (int i = 0; i < dimension; i++) {
          sum += pushing * normal[i] * fields[mode][i * slots + k];
          for (int j = 0; j < dimension; j++) {
            sum -= fieldStress[i * slots + j] * normal[j] * point.jet()[i * slots + k];
          }
        }
        terms[3 * mode + k][3] = sum;
      }
    }
    return terms;
  }

  /** A law at one point, times the section. */
  private final class PointLaw {
    private final int size = dimension * slots;
    private final double[] tangent = new double[size * size];
    private final double[] prestress = new double[size];
    private final double thickness;

    PointLaw(Law law, double[] position) {
      law.tangent(position, tangent);
      if (law.hasPrestress()) {
        law.prestress(position, prestress);
      }
      thickness = section.at(position);
    }

    double[] flux(double[] jet, boolean withPrestress) {
      var flux = new double[size];
      for (int row = 0; row < size; row++) {
        double sum = withPrestress ? prestress[row] : 0;
        for (int column = 0; column < size; column++) {
          sum += tangent[row * size + column] * jet[column];
        }
        flux[row] = thickness * sum;
      }
      return flux;
    }
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
