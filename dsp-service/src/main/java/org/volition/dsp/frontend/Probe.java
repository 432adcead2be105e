package org.volition.dsp.frontend;

import java.util.List;

/** Reads a detector's input: the values of its leads at one {@link Tap} of the front end. */
public final class Probe {
  private final Lead[] leads;
  private final Tap tap;
  private final double[] values;

  public Probe(List<Lead> leads, Tap tap) {
    this.leads = leads.toArray(Lead[]::new);
    this.tap = tap;
    values = new double[leads.size() * tap.valuesPerTick()];
  }

  public boolean isUsable() {
    return bad() == 0;
  }

  /** Has bit {@code i} set if lead {@code i} is not usable. */
  public int bad() {
    int bad = 0;
    for (int i = 0; i < leads.length; i++) {
      bad |= leads[i].isUsable() ? 0 : 1 << i;
    }
    return bad;
  }

  /**
   * The values of the latest tick, lead by lead, with NaN for a bad lead. The next call overwrites
   * the array.
   */
  public double[] read() {
    int count = tap.valuesPerTick();
    for (int i = 0; i < values.length; i++) {
      Lead lead = leads[i / count];
      values[i] =
          !lead.isUsable()
              ? Double.NaN
              : switch (tap) {
                case EEG -> lead.eeg();
                case UNFILTERED -> lead.unfiltered();
                case WIDE -> lead.wide(i % count == 0);
              };
    }
    return values;
  }
}
