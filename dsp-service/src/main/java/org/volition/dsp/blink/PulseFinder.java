package org.volition.dsp.blink;

import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Window;

/**
 * Finds where the smoothed signal rises by a threshold and soon falls by it again. A glance or an
 * eye closure is not taken for a pulse, as it falls too late. Nor is drift, which rises too slowly.
 */
final class PulseFinder {
  private static final double SMOOTHING_HERTZ = 4.5;
  private static final int RISE_TICKS = (int) (0.3 * Trace.RATE);
  private static final int FALL_TICKS = (int) (0.4 * Trace.RATE);

  /** A pulse whose roughness exceeds this share of its height is a burst of muscle, not a blink. */
  private static final double MAX_ROUGHNESS = 0.6;

  /** The stricter limit while the signal is {@link #TENSE} times as rough as in calibration. */
  private static final double MAX_TENSE_ROUGHNESS = 0.2;

  private static final double TENSE = 6;

  private double threshold;
  private final double usualRoughness;
  private final Filter smoothing = Filter.lowPass(2, Trace.RATE, SMOOTHING_HERTZ);
  private final Window smooth = new Window(RISE_TICKS + FALL_TICKS + 2);
  private final Window changes = new Window(smooth.length());
  private double level = Double.NaN;
  private double previous;

  /** Ticks since the last pulse ended. The search for a rise looks back no further than this. */
  private int fresh;

  /** Ticks since the peak whose fall is awaited; negative when there is none. */
  private int peakAge = -1;

  private double rise;
  private boolean expecting;

  PulseFinder(double threshold, double usualRoughness) {
    this.threshold = threshold;
    this.usualRoughness = usualRoughness;
  }

  /**
   * Takes a tick of the signal, turned so that blinks go up, and returns the pulse that it
   * completes.
   */
  @Nullable Pulse accept(double sample, double time) {
    if (Double.isNaN(level)) {
      level = sample;
      previous = sample;
    }
    smooth.add(smoothing.apply(sample - level));
    changes.add(Math.abs(sample - previous));
    previous = sample;
    fresh = Math.min(RISE_TICKS, fresh + 1);
    if (peakAge >= 0 && smooth.ago(0) <= smooth.ago(peakAge + 1)) {
      peakAge++;
      return awaitFall(time);
    }
    rise = 0;
    for (int age = 1; age < fresh; age++) {
      rise = Math.max(rise, smooth.ago(0) - smooth.ago(age));
    }
    peakAge = rise > threshold && smooth.ago(0) >= smooth.ago(1) ? 0 : -1;
    return null;
  }

  /**
   * Halves the fall that is needed while another blink of a run is expected. Such a blink starts
   * during the rebound of the one before, and so falls less.
   */
  void expect(boolean another) {
    expecting = another;
  }

  void setThreshold(double other) {
    threshold = other;
  }

  /** How far the signal has lately risen. */
  double rise() {
    return rise;
  }

  /** Whether a rise awaits its fall. */
  boolean isWithinPulse() {
    return peakAge >= 0;
  }

  void restart() {
    smoothing.reset();
    smooth.clear();
    changes.clear();
    level = Double.NaN;
    fresh = 0;
    peakAge = -1;
    rise = 0;
  }

  private @Nullable Pulse awaitFall(double time) {
    double top = smooth.ago(peakAge);
    double fall = top - smooth.ago(0);
    if (peakAge < FALL_TICKS && fall <= Math.max(threshold, rise / 2)) {
      return null;
    }
    int width = peakAge;
    while (width + 1 < smooth.length() && smooth.ago(width) > top - rise / 2) {
      width++;
    }
    Pulse pulse =
        new Pulse(time - (double) peakAge / Trace.RATE, rise, (double) width / Trace.RATE);
    double roughness = roughness(width);
    boolean isBlink =
        fall > Math.max(threshold, rise / 4) / (expecting ? 2 : 1)
            && roughness
                < rise * (roughness > TENSE * usualRoughness ? MAX_TENSE_ROUGHNESS : MAX_ROUGHNESS);
    peakAge = -1;
    fresh = 0;
    return isBlink ? pulse : null;
  }

  /** The mean absolute change of the signal from tick to tick. */
  private double roughness(int ticks) {
    double sum = 0;
    for (int age = 0; age < ticks; age++) {
      sum += changes.ago(age);
    }
    return sum / ticks;
  }
}
