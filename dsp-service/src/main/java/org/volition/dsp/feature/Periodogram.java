package org.volition.dsp.feature;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.volition.dsp.filter.Window;

/** The one-sided power density of a tapered piece of signal, in its unit squared per hertz. */
public final class Periodogram {
  private final DoubleFFT_1D fft;
  private final double[] taper;
  private final double[] padded;
  private final double scale;

  /**
   * Prepares for pieces of one length.
   *
   * @param tapered the share of a piece that lies under the taper's slopes; 1 gives a Hann window
   * @param paddedLength an even number; bin {@code k} lies at {@code k * rate / paddedLength} hertz
   */
  public Periodogram(int rate, int length, double tapered, int paddedLength) {
    fft = new DoubleFFT_1D(paddedLength);
    padded = new double[paddedLength];
    taper = new double[length];
    double slope = tapered * length / 2;
    Arrays.setAll(
        taper, i -> 0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, Math.min(i, length - i) / slope)));
    scale = 2 / (rate * Arrays.stream(taper).map(weight -> weight * weight).sum());
  }

  /** Adds the density of the piece that ended {@code age} samples ago to all bins but the first. */
  public void addTo(double[] density, Window window, int age) {
    for (int i = 0; i < taper.length; i++) {
      padded[i] = taper[i] * window.ago(age + taper.length - 1 - i);
    }
    Arrays.fill(padded, taper.length, padded.length, 0);
    fft.realForward(padded);
    for (int bin = 1; bin < density.length; bin++) {
      density[bin] +=
          scale * (padded[2 * bin] * padded[2 * bin] + padded[2 * bin + 1] * padded[2 * bin + 1]);
    }
  }
}
