package org.volition.dsp.closure;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;

/**
 * What {@code alpha-cusum} learns of a person. Alpha is measured as {@link Prominence}, in standard
 * deviations above its mean with the eyes open.
 *
 * @param resting each signal's spectrum with the eyes open
 * @param mean of each bin's prominence with the eyes open
 * @param deviation of the same
 * @param firstBin the lowest in which closing is looked for
 * @param lastBin the highest
 * @param level the alpha above which evidence of closing grows
 * @param present the alpha below which evidence of opening grows
 * @param fading the share of the time in which alpha is absent although the eyes are closed
 */
record AlphaModel(
    double[][] resting,
    double[] mean,
    double[] deviation,
    int firstBin,
    int lastBin,
    double level,
    double present,
    double fading) {
  AlphaModel {
    require(
        Arrays.stream(resting).allMatch(spectrum -> arePositive(spectrum, Spectra.BINS)),
        "each of 'resting' is " + Spectra.BINS + " positive numbers");
    require(
        arePositive(mean, Prominence.BINS) && arePositive(deviation, Prominence.BINS),
        "'mean' and 'deviation' are " + Prominence.BINS + " positive numbers each");
    require(
        firstBin >= 0 && firstBin <= lastBin && lastBin < Prominence.BINS,
        "'firstBin' and 'lastBin' are in order, from 0 to " + (Prominence.BINS - 1));
    require(level >= 1 && level <= 100, "'level' is from 1 to 100");
    require(present >= 1 && present <= 100, "'present' is from 1 to 100");
    require(fading >= 0 && fading <= 1, "'fading' is from 0 to 1");
  }

  /** Turns each bin's prominence into its alpha, in place. */
  double[] toAlpha(double[] bins) {
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = (bins[bin] - mean[bin]) / deviation[bin];
    }
    return bins;
  }

  private static boolean arePositive(double[] values, int count) {
    return values.length == count
        && Arrays.stream(values).allMatch(value -> value > 1e-60 && value < 1e60);
  }
}
