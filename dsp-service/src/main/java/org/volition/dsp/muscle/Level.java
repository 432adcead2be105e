package org.volition.dsp.muscle;

/** How tense a muscle is: the log of its amplitude over that at rest, so 0 is rest. */
final class Level {
  /** Short enough that a release is seen within 0.2 s, with the delay of the filters. */
  private static final int QUICK_TICKS = 12;

  private static final double TINY = 1e-6;

  private final MovingMean quickPower = new MovingMean(QUICK_TICKS);
  private final MovingMean briefPower = new MovingMean(Features.BRIEF_TICKS);
  private final MovingMean recent = new MovingMean(Features.SHORT_TICKS);
  private double quick;
  private double steady;

  /** Takes a tick's muscle power, as a multiple of that at rest. */
  void add(double power) {
    quick = quickPower.next(power);
    steady = recent.next(Math.log(Math.max(TINY, briefPower.next(power))) / 2);
  }

  /** Over the last tenth of a second. */
  double quick() {
    return Math.log(Math.max(TINY, quick)) / 2;
  }

  /** Over the last quarter of a second. */
  double steady() {
    return steady;
  }

  void reset() {
    quickPower.reset();
    briefPower.reset();
    recent.reset();
  }
}
