package org.volition.dsp.blink;

import static org.volition.contracts.BadInputException.require;

import org.jspecify.annotations.Nullable;
import org.volition.dsp.detector.Numbers;

/**
 * What the default method learns of a person's blinks.
 *
 * @param polarity 1 or −1: which way they go
 * @param threshold by which a blink rises and falls
 * @param roughness the usual absolute change of the signal from tick to tick
 * @param runs absent if neither doubles nor triples were taught, so that none is ever reported
 */
record PulseModel(int polarity, double threshold, double roughness, @Nullable Runs runs) {
  PulseModel {
    require(Math.abs(polarity) == 1, "'polarity' is 1 or -1");
    Numbers.checkPositive("threshold", threshold);
  }

  /**
   * What makes blinks in a row deliberate.
   *
   * @param longest 2, or 3 if triples were taught
   * @param minGap from one peak to the next, in seconds
   * @param minVigour of the run as a whole
   * @param height the median height of the blinks that were taught, by which a check finds how
   *     large the signal is today; absent in older profiles
   */
  record Runs(
      int longest, double minGap, double maxGap, double minVigour, @Nullable Double height) {
    Runs {
      require(longest == 2 || longest == 3, "'longest' is 2 or 3");
      require(
          minGap >= 0 && minGap < maxGap && maxGap <= 2,
          "'minGap' and 'maxGap' are in order, from 0 to 2");
      Numbers.checkPositive("minVigour", minVigour);
      if (height != null) {
        Numbers.checkPositive("height", height);
      }
    }

    Runs with(double otherVigour, @Nullable Double otherHeight) {
      return new Runs(longest, minGap, maxGap, otherVigour, otherHeight);
    }
  }

  /** This model with its threshold, and the least vigour of a run, multiplied by two factors. */
  PulseModel scaled(double ofThreshold, double ofVigour) {
    return new PulseModel(
        polarity,
        threshold * ofThreshold,
        roughness,
        runs == null ? null : runs.with(runs.minVigour * ofVigour, runs.height));
  }
}
