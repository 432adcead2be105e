package org.volition.dsp.eyes;

import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Window;

/**
 * Measures how far a signal's level has moved in the last sixth of a second, which is how long the
 * lids take to close.
 *
 * <p>An AC-coupled amplifier lets a step leak away, so that it looks like a pulse. Adding the
 * signal's integral, times the rate of that leak, brings the step back.
 */
final class StepFilter {
  /** The level is averaged over this many ticks, before and after a gap. */
  private static final int MEAN_TICKS = 8;

  static final int LENGTH = 30;

  /** The sum of the filter's output over a step of 1. */
  static final int AREA = LENGTH - MEAN_TICKS;

  /** How many ticks the filter's peak comes after the middle of a step. */
  static final int DELAY = LENGTH / 2;

  /** A peak is compared with the filter's output this many ticks before it and after it. */
  static final int SIDE = Trace.RATE / 4;

  private StepFilter() {}

  /**
   * The filter's weights, the newest sample's first.
   *
   * @param leak one over the amplifier's time constant in seconds; 0 if it is DC-coupled
   */
  static double[] weights(double leak) {
    double[] weights = new double[LENGTH];
    double sum = 0;
    for (int age = 0; age < LENGTH; age++) {
      double plain = (age < MEAN_TICKS ? 1.0 : age >= LENGTH - MEAN_TICKS ? -1.0 : 0) / MEAN_TICKS;
      sum += plain;
      weights[age] = plain + leak * sum / Trace.RATE;
    }
    return weights;
  }

  /** The filter's output for a whole signal; NaN wherever a bad sample goes into it. */
  static double[] apply(double[] signal, double leak) {
    double[] weights = weights(leak);
    double[] output = new double[signal.length];
    Window window = new Window(LENGTH);
    for (int tick = 0; tick < signal.length; tick++) {
      window.add(signal[tick]);
      output[tick] = window.isFull() ? window.weigh(weights, 0) : Double.NaN;
    }
    return output;
  }

  /**
   * How far an output stands out from both of its sides. Drift and the slow swell of a moving
   * electrode raise the sides as well, so they give next to nothing.
   */
  static double ridge(double before, double middle, double after) {
    double rise = middle - before;
    double fall = middle - after;
    return rise * fall > 0 ? Math.copySign(Math.min(Math.abs(rise), Math.abs(fall)), rise) : 0;
  }
}
