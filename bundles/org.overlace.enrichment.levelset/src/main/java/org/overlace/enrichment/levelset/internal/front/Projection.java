package org.overlace.enrichment.levelset.internal.front;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.fem.BlockMatrix;
import org.overlace.fem.BlockVector;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.ConjugateGradients;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * The L2 projection on the nodal fields of a mesh: M φ = ∫ N f, with the consistent mass matrix.
 */
public final class Projection {
  private static final double RESIDUAL = 1e-13;

  private final MeshGeometry geometry;
  private final Mesh mesh;
  private final Work work;
  private final BlockRows mass;
  private final double[] diagonal;

  public Projection(MeshGeometry geometry, Work work) {
    this.geometry = geometry;
    this.work = work;
    mesh = geometry.mesh();
    var matrix = new BlockMatrix(mesh.nodeCount(), 1);
    work.forEach(
        mesh.cellCount(),
        () -> new CellPoint(mesh),
        (point, cell) -> addMass(point.enter(cell), matrix));
    diagonal = matrix.diagonal(work);
    mass = matrix.finish(work);
  }

  /** Goes to a point of a rule, and gives the measure that it stands for. */
  static double moveTo(CellPoint point, Rule rule, int index) {
    point.moveTo(rule.points(), 3 * index);
    return rule.weights()[index] * point.determinant() * ReferenceCell.of(point.type()).measure();
  }

  /** The degree of the rule that the mass matrix has. */
  public static int degree(CellType type) {
    return 2 * type.degree() + 1;
  }

  private void addMass(CellPoint point, BlockMatrix matrix) {
    int[] nodes = mesh.cellNodes(point.cell());
    var local = new double[nodes.length * nodes.length];
    Rule rule = Rule.on(point.type(), degree(point.type()));
    for (int index = 0; index < rule.size(); index++) {
      double weight = moveTo(point, rule, index);
      for (int i = 0; i < nodes.length; i++) {
        for (int j = 0; j < nodes.length; j++) {
          local[i * nodes.length + j] += weight * point.shapes()[i] * point.shapes()[j];
        }
      }
    }
    matrix.add(nodes, nodes, local);
  }

  /** Projects a function, with a rule of some degree in each cell. */
  public MeshLevel of(ToDoubleFunction<CellPoint> function, IntUnaryOperator degree) {
    var all = new BitSet();
    all.set(0, mesh.cellCount());
    return new MeshLevel(geometry, solve(load(function, all, degree)));
  }

  /** The nodal values of the projection of a product, which is a nodal field outside some cells. */
  double[] of(MeshLevel product, BitSet cells) {
    var values = new double[mesh.nodeCount()];
    Arrays.setAll(values, product::atNode);
    var interpolant = new MeshLevel(geometry, values);
    double[] rest =
        solve(
            load(
                point -> product.value(point) - interpolant.value(point),
                cells,
                cell -> 3 * mesh.type(cell).degree()));
    Arrays.setAll(rest, node -> rest[node] + values[node]);
    return rest;
  }

  private double[] load(
      ToDoubleFunction<CellPoint> function, BitSet cells, IntUnaryOperator degree) {
    int[] list = cells.stream().toArray();
    var load = new BlockVector(mesh.nodeCount(), 1);
    work.forEach(
        list.length,
        () -> new CellPoint(mesh),
        (point, at) -> {
          Rule rule = Rule.on(point.enter(list[at]).type(), degree.applyAsInt(list[at]));
          var local = new double[point.type().nodeCount()];
          for (int index = 0; index < rule.size(); index++) {
            double weight = moveTo(point, rule, index);
            double value = weight * function.applyAsDouble(point);
            Arrays.setAll(local, i -> local[i] + value * point.shapes()[i]);
          }
          load.add(mesh.cellNodes(list[at]), local);
        });
    return load.values();
  }

  /** Against its diagonal a mass matrix is well conditioned, whatever the sizes of the cells. */
  private double[] solve(double[] load) {
    var values = new double[load.length];
    ConjugateGradients.Ending ending =
        ConjugateGradients.solve(
            (x, y) -> {
              Arrays.fill(y, 0);
              mass.addProduct(1, x, y, work);
            },
            (x, y) -> Arrays.setAll(y, node -> x[node] / diagonal[node]),
            load,
            values,
            RESIDUAL,
            residual -> true,
            work);
    if (ending != ConjugateGradients.Ending.CONVERGED) {
      throw new ModelException(
          Location.NONE, "The level set cannot be put on the mesh, as a cell is too distorted.");
    }
    return values;
  }
}
