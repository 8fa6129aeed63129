package org.overlace.fem;

/**
 * Some functions at the points of a piece: for each, its gradient and then its value. It grows as
 * it must, and is used again for the next piece.
 */
public final class Jets {
  private double[] data = new double[0];
  private int functions;
  private int slots;

  /** Makes room, leaving the content undefined. */
  public void resize(int points, int functionCount, int dimension) {
    functions = functionCount;
    slots = dimension + 1;
    data = Buffers.atLeast(data, points * slots * functions);
  }

  public int functions() {
    return functions;
  }

  /** One more than the dimension. The last slot holds the value. */
  public int slots() {
    return slots;
  }

  public double get(int point, int slot, int function) {
    return data[(point * slots + slot) * functions + function];
  }

  public double value(int point, int function) {
    return get(point, slots - 1, function);
  }

  public void set(int point, int slot, int function, double value) {
    data[(point * slots + slot) * functions + function] = value;
  }

  double[] data() {
    return data;
  }
}
