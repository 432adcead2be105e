package org.volition.dsp.frontend;

import org.volition.contracts.frame.Quality;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Channel;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Resampler;
import org.volition.dsp.filter.Window;

/**
 * One electrode's quality checks and filters. A bad sample never enters a filter. The filters
 * restart from the next good sample, and the signal counts as bad for one more second while they
 * settle.
 */
public final class Lead {
  private static final double SETTLING_SECONDS = 1;

  private final QualityCheck check;
  private final SpikeGuard spikes;
  private final HumMeter hum = new HumMeter();
  private final Resampler narrow;
  private final Resampler wide;
  private final Filter mains;
  private final Window history;
  private final Filter band = Filter.bandPass(2, Trace.RATE, 0.5, 40);
  private final int settlingSamples;
  private final double halfTickSamples;
  private Quality fault = Quality.GOOD;
  private int unsettled;

  /**
   * The first sample since the filters started, which is subtracted from the signal to avoid a
   * transient; NaN until there is one.
   */
  private double level = Double.NaN;

  /** How many input samples before the newest the latest tick lies. */
  private double late;

  private double unfiltered;
  private double eeg;

  Lead(Channel channel) {
    double rate = channel.rate();
    narrow = Resampler.of(rate, Trace.RATE, 40);
    wide = Resampler.of(rate, Tap.WIDE_RATE, 100);
    check = new QualityCheck(channel);
    spikes = new SpikeGuard(rate);
    mains = Filter.mains(rate);
    halfTickSamples = rate / Tap.WIDE_RATE;
    history = new Window(Math.max(narrow.length(), wide.length()) + (int) halfTickSamples + 2);
    settlingSamples = (int) (SETTLING_SECONDS * rate);
  }

  /** A lead for an electrode that the source lacks. It is never usable. */
  public static Lead absent() {
    Lead lead = new Lead(new Channel("", "", Trace.RATE, 0, 0));
    lead.fail(Quality.GAP);
    return lead;
  }

  public Quality quality() {
    return unsettled > 0 ? fault : hum.quality();
  }

  public boolean isUsable() {
    return quality().isUsable();
  }

  /** The signal from 0.5 to 40 Hz at the latest tick. It has no meaning unless it is usable. */
  public double eeg() {
    return eeg;
  }

  double unfiltered() {
    return unfiltered;
  }

  double wide(boolean older) {
    return wide.valueAt(older ? late + halfTickSamples : late, history);
  }

  void accept(double sample) {
    Quality verdict = check.judge(sample);
    if (verdict != Quality.GOOD) {
      fail(verdict);
      return;
    }
    double mended = spikes.mend(sample);
    if (Double.isNaN(mended)) {
      fail(Quality.OFF_SKIN);
      return;
    }
    if (Double.isNaN(level)) {
      level = mended;
      mains.reset();
      history.clear();
      band.reset();
      hum.reset();
    }
    double clean = mains.apply(mended - level);
    hum.addRejected(mended - level - clean);
    history.add(clean);
    unsettled = Math.max(0, unsettled - 1);
  }

  void fail(Quality reason) {
    fault = reason;
    unsettled = settlingSamples;
    level = Double.NaN;
    spikes.reset();
  }

  void tick(double samplesLate) {
    late = samplesLate;
    unfiltered = narrow.valueAt(late, history);
    eeg = band.apply(unfiltered);
    hum.tick(eeg);
  }
}
