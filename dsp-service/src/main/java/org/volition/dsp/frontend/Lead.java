package org.volition.dsp.frontend;

import org.volition.contracts.frame.Quality;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Channel;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Resampler;
import org.volition.dsp.filter.Window;

/**
 * One electrode's way through the front end. A bad sample never enters a filter: they start afresh
 * from the next good one, and the signal counts as bad for a second more while they settle.
 */
public final class Lead {
  private static final double SETTLING_SECONDS = 1;

  private final QualityCheck check;
  private final Resampler resampler;
  private final Filter mains;
  private final Window history;
  private final Filter band = Filter.bandPass(2, Trace.RATE, 0.5, 40);
  private final int settlingSamples;

  private Quality fault = Quality.GOOD;
  private int unsettled;

  /** The first sample since the filters started, which is their zero; NaN until there is one. */
  private double level = Double.NaN;

  private double eeg;

  Lead(Channel channel, Resampler resampler) {
    this.resampler = resampler;
    check = new QualityCheck(channel);
    mains = Filter.mains(channel.rate());
    history = resampler.newHistory();
    settlingSamples = (int) (SETTLING_SECONDS * channel.rate());
  }

  public Quality quality() {
    return unsettled > 0 ? fault : Quality.GOOD;
  }

  public boolean isGood() {
    return unsettled == 0;
  }

  /** The signal from 0.5 to 40 Hz at the latest tick. It has no meaning unless it is good. */
  public double eeg() {
    return eeg;
  }

  void accept(double sample) {
    Quality verdict = check.judge(sample);
    if (verdict != Quality.GOOD) {
      fail(verdict);
      return;
    }
    if (Double.isNaN(level)) {
      level = sample;
      mains.reset();
      history.clear();
      band.reset();
    }
    history.add(mains.apply(sample - level));
    unsettled = Math.max(0, unsettled - 1);
  }

  void fail(Quality reason) {
    fault = reason;
    unsettled = settlingSamples;
    level = Double.NaN;
  }

  void tick(long tick, long index) {
    eeg = band.apply(resampler.valueAt(tick, index, history));
  }
}
