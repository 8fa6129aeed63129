package org.overlace.enrichment.multiscale.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.specimen.Placing;
import org.overlace.core.spi.Constitutive;

/** The fine structure throughout a coarse part. It is called from many threads. */
interface Fabric {
  /** The material of a homogenised cell. */
  Constitutive homogenised(int cell);

  /** The quadrature points of a homogenised cell; null for the usual ones. */
  double @Nullable [] homogenisedPoints(int cell);

  boolean isVoid(double[] position);

  /** The true material. */
  Constitutive material();

  /** Whether an enriched cell is integrated over all its fine structure, and not by samples. */
  boolean isFull(int cell);

  /** The quadrature points of an enriched cell that is integrated by samples. */
  double[] samples(int cell);

  /** The copies of the specimen that meet a box. */
  List<Placing> copiesIn(double[] box);

  /** The length, area or volume of one copy. */
  double measure();

  /** The number of influence functions of an order. */
  int count(int order);

  /** Fills their jets at a position in or near an enriched cell. */
  void evaluate(int order, int cell, double[] position, double[] jets);

  /** The shortest side of a unit cell or window. */
  double size();

  /** Whether it has voids. */
  boolean isPorous();
}
