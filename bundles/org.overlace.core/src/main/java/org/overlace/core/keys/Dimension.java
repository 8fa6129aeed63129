package org.overlace.core.keys;

/**
 * A physical dimension, as powers of the quantities that a model's units line names. Mass follows
 * from them. An angle has a power of its own, so that a bare number for one can be questioned.
 *
 * @param absolute a temperature on a scale, whose unit may have an offset, and not a difference
 */
public record Dimension(
    int length, int force, int time, int temperature, int angle, boolean absolute) {
  public static final Dimension NONE = of(0, 0, 0, 0);

  /**
   * For a number in the model's units that is not checked, as its powers are unknown or not whole.
   */
  public static final Dimension ANY = new Dimension(0, 0, 0, 0, 0, true);

  public static final Dimension LENGTH = of(1, 0, 0, 0);
  public static final Dimension FORCE = of(0, 1, 0, 0);
  public static final Dimension TIME = of(0, 0, 1, 0);
  public static final Dimension TEMPERATURE_DIFFERENCE = of(0, 0, 0, 1);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0, true);
  public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1, false);
  public static final Dimension AREA = LENGTH.power(2);
  public static final Dimension VOLUME = LENGTH.power(3);
  public static final Dimension STRESS = FORCE.per(AREA);
  public static final Dimension ENERGY = FORCE.times(LENGTH);
  public static final Dimension POWER = ENERGY.per(TIME);

  public static Dimension of(int length, int force, int time, int temperature) {
    return new Dimension(length, force, time, temperature, 0, false);
  }

  public Dimension times(Dimension other) {
    return new Dimension(
        length + other.length,
        force + other.force,
        time + other.time,
        temperature + other.temperature,
        angle + other.angle,
        false);
  }

  public Dimension per(Dimension other) {
    return times(other.power(-1));
  }

  public Dimension power(int n) {
    return new Dimension(n * length, n * force, n * time, n * temperature, n * angle, false);
  }
}
