package org.volition.dsp.muscle;

/**
 * How tense a muscle has been over the last quarter of a second: the log of its amplitude over that
 * at rest, so 0 is rest.
 */
final class Level {
  private static final double TINY = 1e-6;

  private final MovingMean recent = new MovingMean(Features.SHORT_BEATS);
  private double value;

  /** The level of a muscle power, which is a multiple of that at rest. */
  static double of(double power) {
    return Math.log(Math.max(TINY, power)) / 2;
  }

  /** Takes a beat's muscle power. */
  void add(double power) {
    value = recent.next(of(power));
  }

  double value() {
    return value;
  }

  void reset() {
    recent.reset();
  }
}
