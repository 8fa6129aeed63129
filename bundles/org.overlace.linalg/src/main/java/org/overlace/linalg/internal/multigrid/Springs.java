package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import java.util.Comparator;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.NodalSystem;
import org.overlace.linalg.internal.blocks.Dense;
import org.overlace.linalg.internal.blocks.RowList;
import org.overlace.runtime.Work;

/**
 * A sparse stiffness GᵀG that stands for the constraints in a cycle. It must resist a smooth gap
 * between two parts as a constraint does, and must not resist what they do together; the steps
 * around the cycle mend the rest.
 *
 * <p>So each node that multipliers touch is tied to the rigid motion that best fits their nearest
 * hosts in another part. A constraint that joins no parts, such as a support, is its own spring.
 */
final class Springs {
  private static final int MOST_ANCHORS = 6;

  /** Springs that are too soft cost more iterations than springs that are too stiff. */
  private static final double FIRMNESS = 2;

  /** A constraint is a support if the modes cancel no further than this in it. */
  private static final double SUPPORTING = 0.1;

  /** Bounds the weight of an anchor that a node lies on, by a share of the farthest's distance. */
  private static final double NEAR = 0.2;

  private static final double EXACT = 1e-6;

  private final NodalSystem system;
  private final Level level;
  private final Constraints blocks;
  private final Diagonal diagonal;
  private final int size;
  private final int count;

  /** The nodes that one is tied to, with weights that sum to one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Anchors(int[] nodes, double[] weights) {}

  Springs(NodalSystem system, Level level, Constraints blocks, Diagonal diagonal) {
    this.system = system;
    this.level = level;
    this.blocks = blocks;
    this.diagonal = diagonal;
    size = level.size();
    count = level.modeCount();
  }

  BlockRows matrix(Work work) {
    int nodes = level.nodes();
    var springs = new RowList(system.matrix().rows(), size);
    var isOwnSpring = new boolean[system.hosts().length];
    work.forEach(
        isOwnSpring.length,
        i -> {
          isOwnSpring[i] = !joinsParts(nodes + i) || isSupport(nodes + i);
          if (isOwnSpring[i]) {
            springs.set(nodes + i, blocks.rows().columns(nodes + i), normalised(nodes + i));
          }
        });
    int[] touched = blocks.touched();
    var anchors = new Anchors[touched.length];
    work.forEach(touched.length, i -> anchors[i] = anchors(touched[i], isOwnSpring));
    var loads = new double[nodes];
    for (Anchors own : anchors) {
      for (int i = 0; i < own.nodes().length; i++) {
        loads[own.nodes()[i]] += own.weights()[i];
      }
    }
    work.forEach(
        touched.length,
        () -> new ModeBasis(count),
        (basis, i) -> tie(touched[i], anchors[i], loads, basis, springs));
    BlockRows gaps = springs.matrix();
    return RowList.leading(gaps.transposed().times(gaps, work), nodes).matrix();
  }

  private boolean joinsParts(int multiplier) {
    int[] nodes = blocks.rows().columns(multiplier);
    return Arrays.stream(nodes).anyMatch(node -> system.parts()[node] != system.parts()[nodes[0]]);
  }

  private boolean isSupport(int multiplier) {
    int[] nodes = blocks.rows().columns(multiplier);
    double[] values = blocks.rows().values(multiplier);
    var net = new double[size * count];
    double gross = 0;
    for (int block = 0; block < nodes.length; block++) {
      int at = block * size * size;
      Dense.addProduct(
          size, size, count, values, at, level.modes(), nodes[block] * net.length, net, 0);
      gross += Math.sqrt(Dense.squares(values, at, size * size));
    }
    return Math.sqrt(Dense.squares(net, 0, net.length)) > SUPPORTING * gross;
  }

  /** The rows of a constraint, each scaled to be as stiff as the nodes that it acts on. */
  private double[] normalised(int multiplier) {
    int[] nodes = blocks.rows().columns(multiplier);
    double[] values = blocks.rows().values(multiplier).clone();
    for (int i = 0; i < size; i++) {
      double compliance = 0;
      for (int block = 0; block < nodes.length; block++) {
        double stiffness = diagonal.stiffness(nodes[block]);
        compliance +=
            stiffness > 0 ? Dense.squares(values, (block * size + i) * size, size) / stiffness : 0;
      }
      boolean acts = system.isActive()[multiplier * size + i] && compliance > 0;
      for (int at = i * size; at < values.length; at += size * size) {
        for (int k = 0; k < size; k++) {
          values[at + k] *= acts ? 1 / Math.sqrt(compliance) : 0;
        }
      }
    }
    return values;
  }

  private Anchors anchors(int node, boolean[] isOwnSpring) {
    int[] nearest =
        Arrays.stream(blocks.columns().columns(node))
            .map(multiplier -> multiplier - level.nodes())
            .filter(index -> !isOwnSpring[index])
            .map(index -> system.hosts()[index])
            .filter(
                host -> system.parts()[host] != system.parts()[node] && level.activeCount(host) > 0)
            .boxed()
            .distinct()
            .sorted(Comparator.comparingDouble(host -> distance(node, host)))
            .limit(level.activeCount(node) > 0 ? MOST_ANCHORS : 0)
            .mapToInt(Integer::intValue)
            .toArray();
    var weights = new double[nearest.length];
    double total = 0;
    for (int i = 0; i < nearest.length; i++) {
      double reach =
          distance(node, nearest[i]) + NEAR * distance(node, nearest[nearest.length - 1]);
      weights[i] = reach > 0 ? 1 / (reach * reach) : 1;
      total += weights[i];
    }
    for (int i = 0; i < nearest.length; i++) {
      weights[i] /= total;
    }
    return new Anchors(nearest, weights);
  }

  private double distance(int first, int second) {
    return Math.sqrt(Dense.squaredDistance(level.points(), first, second));
  }

  /** Sets the row of G for a node: its own motion, less the fit of its anchors'. */
  private void tie(int node, Anchors anchors, double[] loads, ModeBasis basis, RowList springs) {
    int[] others = anchors.nodes();
    if (others.length == 0) {
      return;
    }
    for (int index = 0; index < others.length; index++) {
      for (int i = 0; i < size; i++) {
        basis.add(level.modes(), others[index] * size + i, Math.sqrt(anchors.weights()[index]));
      }
    }
    basis.factorize();
    double[] own = inBasis(node, basis);
    if (!givesModes(node, own, basis)) {
      return;
    }
    int[] columns = Arrays.copyOf(others, others.length + 1);
    columns[others.length] = node;
    Arrays.sort(columns);
    var values = new double[columns.length * size * size];
    double root = Math.sqrt(FIRMNESS * stiffness(node, anchors, loads));
    for (int i = 0; i < size; i++) {
      values[Arrays.binarySearch(columns, node) * size * size + i * (size + 1)] = root;
    }
    for (int index = 0; index < others.length; index++) {
      int at = Arrays.binarySearch(columns, others[index]) * size * size;
      addOverlaps(-root * anchors.weights()[index], own, inBasis(others[index], basis), values, at);
    }
    springs.set(node, columns, values);
  }

  private double[] inBasis(int node, ModeBasis basis) {
    var values = new double[size * count];
    Dense.addProduct(
        size, count, count, level.modes(), node * values.length, basis.inverse, 0, values, 0);
    return values;
  }

  /** Anchors in a line cannot tell how a node beside it turns, and would pin that turn. */
  private boolean givesModes(int node, double[] own, ModeBasis basis) {
    var misfit = new double[own.length];
    Arrays.setAll(misfit, i -> -level.modes()[node * own.length + i]);
    Dense.addProduct(size, count, count, own, 0, basis.factor, 0, misfit, 0);
    return Dense.squares(misfit, 0, misfit.length) <= EXACT * EXACT;
  }

  private void addOverlaps(double factor, double[] left, double[] right, double[] values, int at) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        for (int mode = 0; mode < count; mode++) {
          values[at + i * size + k] += factor * left[i * count + mode] * right[k * count + mode];
        }
      }
    }
  }

  /** That of the softer side at the spacing of the coarser. An anchor shares its own out. */
  private double stiffness(int node, Anchors anchors, double[] loads) {
    double theirs = 0;
    for (int i = 0; i < anchors.nodes().length; i++) {
      int anchor = anchors.nodes()[i];
      theirs += anchors.weights()[i] * diagonal.stiffness(anchor) / loads[anchor];
    }
    double ratio = Strength.spacing(level, node) / Strength.spacing(level, anchors.nodes()[0]);
    double own = diagonal.stiffness(node) * (ratio < 1 ? ratio * ratio : 1);
    return Math.min(own, theirs);
  }
}
