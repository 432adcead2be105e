package org.volition.dsp.feature;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Window;

/** Welch's power spectral density, from Hann-tapered pieces that overlap by half. */
public final class Spectrum {
  private final DoubleFFT_1D fft;
  private final double[] taper;
  private final double[] piece;
  private final double[] density;
  private final double scale;

  /** For pieces of an even {@code length}; bin {@code k} lies at {@code k * 128 / length} hertz. */
  public Spectrum(int length) {
    fft = new DoubleFFT_1D(length);
    taper = new double[length];
    Arrays.setAll(taper, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
    piece = new double[length];
    density = new double[length / 2];
    scale = 2 / (Trace.RATE * Arrays.stream(taper).map(weight -> weight * weight).sum());
  }

  /**
   * The one-sided density of the whole window, in the signal's unit squared per hertz. Bin 0 is
   * left empty, and the array is written again by the next call.
   */
  public double[] of(Window window) {
    int hop = piece.length / 2;
    int pieces = window.length() / hop - 1;
    Arrays.fill(density, 0);
    for (int p = 0; p < pieces; p++) {
      int oldest = p * hop + piece.length - 1;
      for (int i = 0; i < piece.length; i++) {
        piece[i] = taper[i] * window.ago(oldest - i);
      }
      fft.realForward(piece);
      for (int bin = 1; bin < density.length; bin++) {
        double real = piece[2 * bin];
        double imaginary = piece[2 * bin + 1];
        density[bin] += (real * real + imaginary * imaginary) * scale / pieces;
      }
    }
    return density;
  }
}
