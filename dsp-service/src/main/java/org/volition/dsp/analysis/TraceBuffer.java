package org.volition.dsp.analysis;

import java.util.Arrays;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.frontend.Lead;

/** Gathers one lead's ticks until the next frame. */
final class TraceBuffer {
  /** Twice the ticks of a frame. */
  private static final int CAPACITY = 12;

  private final String electrode;
  private final Lead lead;
  private final float[] samples = new float[CAPACITY];
  private int count;

  TraceBuffer(String electrode, Lead lead) {
    this.electrode = electrode;
    this.lead = lead;
  }

  void tick() {
    if (lead.isUsable()) {
      samples[count++] = (float) lead.eeg();
    } else {
      count = 0;
    }
  }

  Trace take() {
    Trace trace =
        new Trace(electrode, lead.quality(), Arrays.copyOf(samples, lead.isUsable() ? count : 0));
    count = 0;
    return trace;
  }
}
