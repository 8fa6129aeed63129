package org.overlace.enrichment.levelset.internal.front;

import org.jspecify.annotations.Nullable;
import org.overlace.core.keys.Field;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** A level set c + (Σ N φ)(Σ N a) on a mesh. With a = 1 it is an ordinary nodal field. */
public final class MeshLevel implements Field, CellField {
  private static final double INSIDE = 1e-10;

  private final MeshGeometry geometry;
  private final Mesh mesh;
  private final double[] nodal;
  private final double @Nullable [] factors;
  private final double constant;

  /** Each thread's last place, as the next is mostly in the same cell. */
  @SuppressWarnings("ThreadLocalUsage") // It belongs to this mesh.
  private final ThreadLocal<CellPoint> last;

  MeshLevel(MeshGeometry geometry, double[] nodal) {
    this(geometry, nodal, null, 0);
  }

  MeshLevel(MeshGeometry geometry, double[] nodal, double @Nullable [] factors, double constant) {
    this.geometry = geometry;
    this.nodal = nodal;
    this.factors = factors;
    this.constant = constant;
    mesh = geometry.mesh();
    last = new ThreadLocal<>();
  }

  /** The field that equals another at the nodes. */
  public static MeshLevel interpolating(Field level, MeshGeometry geometry, Work work) {
    var nodal = new double[geometry.mesh().nodeCount()];
    work.forEach(nodal.length, node -> nodal[node] = level.at(geometry.points(node)));
    return new MeshLevel(geometry, nodal);
  }

  /** This field, raised everywhere. */
  public MeshLevel plus(double value) {
    return new MeshLevel(geometry, nodal, factors, constant + value);
  }

  MeshGeometry geometry() {
    return geometry;
  }

  double atNode(int node) {
    return constant + nodal[node] * (factors == null ? 1 : factors[node]);
  }

  @Override
  public double value(CellPoint point) {
    return constant + sum(nodal, point) * (factors == null ? 1 : sum(factors, point));
  }

  @Override
  public double[] gradient(CellPoint point) {
    var shapes = new double[3 * point.type().nodeCount()];
    point.shapeGradients(shapes);
    var gradient = new double[3];
    addSlope(nodal, factors == null ? 1 : sum(factors, point), point, shapes, gradient);
    if (factors != null) {
      addSlope(factors, sum(nodal, point), point, shapes, gradient);
    }
    return gradient;
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    System.arraycopy(gradient(locate(point)), 0, gradient, 0, 3);
  }

  @Override
  public double at(double x, double y, double z, double t) {
    return value(locate(new double[] {x, y, z}));
  }

  private CellPoint locate(double[] position) {
    CellPoint point = last.get();
    if (point == null) {
      point = new CellPoint(mesh).enter(0);
      last.set(point);
    }
    if (!holds(point, position)) {
      point.enter(geometry.locateNearest(position)).reach(position);
    }
    return point;
  }

  private static boolean holds(CellPoint point, double[] position) {
    return point.seek(position)
        && ReferenceCell.of(point.type()).excess(point.reference()) <= INSIDE;
  }

  private double sum(double[] values, CellPoint point) {
    double sum = 0;
    for (int local = 0; local < point.type().nodeCount(); local++) {
      sum += point.shapes()[local] * values[mesh.node(point.cell(), local)];
    }
    return sum;
  }

  private void addSlope(
      double[] values, double factor, CellPoint point, double[] shapes, double[] gradient) {
    for (int local = 0; local < point.type().nodeCount(); local++) {
      double value = factor * values[mesh.node(point.cell(), local)];
      for (int axis = 0; axis < 3; axis++) {
        gradient[axis] += value * shapes[3 * local + axis];
      }
    }
  }
}
