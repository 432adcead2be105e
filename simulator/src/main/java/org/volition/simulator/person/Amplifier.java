package org.volition.simulator.person;

import org.jspecify.annotations.Nullable;
import org.volition.dsp.filter.Filter;

/** One channel of a headset's amplifier: its pass band, and the limits of its converter. */
final class Amplifier {
  /** On a Muse, the pulse of closing lids dies away with this time constant. */
  private static final double COUPLING_SECONDS = 0.08;

  private static final int CUTOFF_ORDER = 8;

  private final double limit;
  private final double leak;
  private final @Nullable Filter lowPass;
  private double level = Double.NaN;

  Amplifier(Gear gear, double rate) {
    limit = gear.layout().limit();
    leak = gear.layout().isAcCoupled() ? -Math.expm1(-1 / (COUPLING_SECONDS * rate)) : 0;
    boolean cuts = gear.cutoff() > 0 && gear.cutoff() < 0.49 * rate;
    lowPass = cuts ? Filter.lowPass(CUTOFF_ORDER, rate, gear.cutoff()) : null;
  }

  double next(double microvolts) {
    double value = microvolts;
    if (leak > 0) {
      level = Double.isNaN(level) ? value : level + leak * (value - level);
      value -= level;
    }
    return Math.max(-limit, Math.min(limit, lowPass == null ? value : lowPass.apply(value)));
  }

  double limit() {
    return limit;
  }
}
