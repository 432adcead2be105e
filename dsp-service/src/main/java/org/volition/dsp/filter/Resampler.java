package org.volition.dsp.filter;

import static java.lang.Math.PI;

import java.util.Arrays;
import org.volition.contracts.frame.Trace;

/**
 * Brings a signal of any rate to 128 Hz with a causal windowed-sinc filter, which keeps all below
 * 40 Hz and lets nothing fold into it. Output sample {@code k}, a tick, is due at the first input
 * sample at or after {@code k / 128} seconds, so channels and replays always agree on its timing.
 * The output is 34 ms late from 128 Hz up, and 83 ms at 100 Hz.
 */
public final class Resampler {
  private static final double PASS_HERTZ = 40;

  /** A Hamming window's length in seconds, times the width of its transition band in hertz. */
  private static final double HAMMING_TRANSITION = 3.3;

  /** Ticks are placed between input samples to within one period of this rate. */
  private static final double TIMING_HERTZ = 32_768;

  private final double rate;
  private final double seconds;
  private final double[][] phases;

  public Resampler(double rate) {
    this.rate = rate;
    double lower = Math.min(rate, Trace.RATE);
    seconds = HAMMING_TRANSITION / (lower - 2 * PASS_HERTZ);
    int steps = (int) Math.ceil(TIMING_HERTZ / rate);
    phases = new double[steps + 1][];
    Arrays.setAll(phases, phase -> weights((double) phase / steps, lower / 2));
  }

  /** An empty history of one channel's input. */
  public Window newHistory() {
    return new Window(phases[0].length);
  }

  /** How many ticks are due before input sample {@code index}. */
  public long ticksBefore(long index) {
    return index == 0 ? 0 : (long) ((index - 1) * (double) Trace.RATE / rate) + 1;
  }

  /** The value of {@code tick}, which is due at {@code index}, the newest in {@code history}. */
  public double valueAt(long tick, long index, Window history) {
    double late = Math.min(1, Math.max(0, index - tick * rate / Trace.RATE));
    return history.weigh(phases[(int) Math.round(late * (phases.length - 1))]);
  }

  /** The filter for a tick that lies {@code late} input samples before the newest. */
  private double[] weights(double late, double cutoff) {
    double[] weights = new double[(int) (seconds * rate) + 2];
    for (int age = 0; age < weights.length; age++) {
      double fromCentre = (age - late) / rate - seconds / 2;
      double angle = 2 * PI * cutoff * fromCentre;
      double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
      double taper = 0.54 + 0.46 * Math.cos(2 * PI * fromCentre / seconds);
      weights[age] = Math.abs(fromCentre) <= seconds / 2 ? sinc * taper : 0;
    }
    double gain = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / gain).toArray();
  }
}
