package org.overlace.tests.ties;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.overlace.tests.Model;

/** Quarters of two coarse tubes, one in the other, whose meshes match nowhere. */
public final class Shells {

  private Shells() {}

  /**
   * The tubes under one pressure on all sides, which should give that stress everywhere. The report
   * {@code error} is the largest error of a component.
   *
   * @param method what follows {@code by}
   */
  public static Model squeezed(Path folder, String inner, String outer, String method)
      throws IOException {
    return unloaded(folder, inner, outer, method)
        .plus(
"""
load inner.xmin { pressure = 1 }  load outer.xmax { pressure = 1 }
load inner.zmax { pressure = 1 }  load outer.zmax { pressure = 1 }
report error = max(max(max(abs(stress.xx + 1), abs(stress.yy + 1)), max(abs(stress.zz + 1), abs(stress.xy))))
""");
  }

  /** The tubes on three planes of symmetry. */
  public static Model unloaded(Path folder, String inner, String outer, String method)
      throws IOException {
    return unloaded(folder, inner, outer, method, "");
  }

  /** The same, with more keys in each part. */
  public static Model unloaded(Path folder, String inner, String outer, String method, String keys)
      throws IOException {
    UnaryOperator<double[]> round =
        point ->
            new double[] {point[0] * Math.cos(point[1]), point[0] * Math.sin(point[1]), point[2]};
    double quarter = Math.PI / 2;
    Warped.write(
        folder.resolve("inner.msh"),
        Warped.box(inner, new double[] {1, 0, 0}, new double[] {2, quarter, 1.6}, 1, 3, 2),
        round);
    Warped.write(
        folder.resolve("outer.msh"),
        Warped.box(outer, new double[] {2, 0, 0}, new double[] {3, quarter, 1.6}, 1, 4, 3),
        round);
    return Model.in(
        folder,
"""
material m : elastic { young = 1000  poisson = 0.25 }
part inner : elasticity { mesh = file("inner.msh")  material = m  %2$s }
part outer : elasticity { mesh = file("outer.msh")  material = m  %2$s }
couple outer.xmin to inner.xmax by %1$s
fix inner.ymin { uy = 0 }  fix outer.ymin { uy = 0 }
fix inner.ymax { ux = 0 }  fix outer.ymax { ux = 0 }
fix inner.zmin { uz = 0 }  fix outer.zmin { uz = 0 }
solve static
"""
            .formatted(method, keys));
  }
}
