package org.overlace.core.enrich;

/**
 * Where {@link LocalFunctions} are asked for. It is lent for one call. Only the platform implements
 * it.
 */
public interface Place {

  /** Three coordinates, which must not be changed. */
  double[] position();

  /**
   * The side of the detail's {@link Cut} whose formula is wanted: −1 or 1. It may differ from the
   * sign of the level set, on the cut or to extend a formula across it. It is 0 where the position
   * alone decides.
   */
  int side();

  /** The cell that the position is in or near. */
  int cell();

  /** The node whose functions are wanted, in a space that is {@link LocalSpace#byNode}. */
  int node();

  /** The position of that node. */
  double[] centre();

  /** The diameter of the largest cell at that node. */
  double size();
}
