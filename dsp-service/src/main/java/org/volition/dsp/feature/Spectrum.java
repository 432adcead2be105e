package org.volition.dsp.feature;

import java.util.Arrays;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Window;

/** Welch's power spectral density, from Hann-tapered pieces of a second that overlap by half. */
public final class Spectrum {
  private static final int HOP = Trace.RATE / 2;

  private final Periodogram periodogram = new Periodogram(Trace.RATE, Trace.RATE, 1, Trace.RATE);
  private final double[] density = new double[Trace.RATE / 2];

  /** The window's density at each whole hertz from 1 to 63. The next call overwrites the array. */
  public double[] of(Window window) {
    int pieces = window.length() / HOP - 1;
    Arrays.fill(density, 0);
    for (int piece = 0; piece < pieces; piece++) {
      periodogram.addTo(density, window, piece * HOP);
    }
    for (int hertz = 0; hertz < density.length; hertz++) {
      density[hertz] /= pieces;
    }
    return density;
  }
}
