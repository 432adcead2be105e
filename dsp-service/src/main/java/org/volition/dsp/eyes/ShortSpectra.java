package org.volition.dsp.eyes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Window;

/** The complex spectrum of each electrode's last half second, eight times a second. */
final class ShortSpectra {
  static final double HOP_SECONDS = 0.125;
  static final double WINDOW_SECONDS = 0.5;

  /** The first and last hertz of each band: delta, theta, alpha, low beta, and the rest. */
  private static final int[][] EDGES = {{1, 3}, {4, 6}, {7, 13}, {14, 19}, {20, 40}};

  static final int BANDS = EDGES.length;

  private static final int HOP = (int) (HOP_SECONDS * Trace.RATE);
  private static final int LENGTH = (int) (WINDOW_SECONDS * Trace.RATE);

  /** A Tukey window, flat in its middle half. */
  private static final double[] TAPER =
      IntStream.range(0, LENGTH)
          .mapToDouble(
              i ->
                  0.5
                      - 0.5
                          * Math.cos(Math.PI * Math.min(1, 4.0 * Math.min(i, LENGTH - i) / LENGTH)))
          .toArray();

  /**
   * One moment's spectra. Only those of the {@link #good} electrodes have any meaning.
   *
   * @param bins for each electrode, the real and imaginary parts at each whole hertz, in turn
   * @param bands for each electrode, the logarithm of each band's power
   */
  record Hop(double[][] bins, double[][] bands) {
    Hop copy() {
      return new Hop(
          Stream.of(bins).map(double[]::clone).toArray(double[][]::new),
          Stream.of(bands).map(double[]::clone).toArray(double[][]::new));
    }
  }

  private final DoubleFFT_1D fft = new DoubleFFT_1D(Trace.RATE);
  private final int[] positions;
  private final Filter[] filters;
  private final Window[] windows;

  /** Each electrode's first good value, which is subtracted so that its filter starts calmly. */
  private final double[] levels;

  private final Hop hop;
  private int ticks;

  /** Of the electrodes in {@code mask}, among {@code electrodes} in all. */
  ShortSpectra(int mask, int electrodes) {
    positions = Masks.positions(mask);
    filters =
        Stream.generate(() -> Filter.bandPass(2, Trace.RATE, 0.5, 40))
            .limit(electrodes)
            .toArray(Filter[]::new);
    windows = Stream.generate(() -> new Window(LENGTH)).limit(electrodes).toArray(Window[]::new);
    levels = new double[electrodes];
    hop = new Hop(new double[electrodes][Trace.RATE], new double[electrodes][BANDS]);
    clear();
  }

  /** Takes a tick, with NaN for a bad electrode, and returns true if a new hop is due. */
  boolean add(double[] values) {
    for (int at : positions) {
      if (Double.isNaN(values[at])) {
        levels[at] = Double.NaN;
        continue;
      }
      if (Double.isNaN(levels[at])) {
        levels[at] = values[at];
        filters[at].reset();
        windows[at].clear();
      }
      windows[at].add(filters[at].apply(values[at] - levels[at]));
    }
    ticks = (ticks + 1) % HOP;
    return ticks == 0;
  }

  /** The electrodes that have been good for a whole window, as {@link Masks a mask}. */
  int good() {
    int good = 0;
    for (int at : positions) {
      good |= !Double.isNaN(levels[at]) && windows[at].isFull() ? 1 << at : 0;
    }
    return good;
  }

  /** The next call overwrites it. */
  Hop hop() {
    for (int at : positions) {
      double[] bins = hop.bins()[at];
      for (int i = 0; i < LENGTH; i++) {
        bins[i] = TAPER[i] * windows[at].ago(LENGTH - 1 - i);
      }
      Arrays.fill(bins, LENGTH, bins.length, 0);
      fft.realForward(bins);
      for (int band = 0; band < BANDS; band++) {
        double power = Double.MIN_NORMAL;
        for (int i = 2 * EDGES[band][0]; i < 2 * EDGES[band][1] + 2; i++) {
          power += bins[i] * bins[i];
        }
        hop.bands()[at][band] = Math.log(power);
      }
    }
    return hop;
  }

  void clear() {
    Arrays.fill(levels, Double.NaN);
  }
}
