package org.volition.dsp.eyes;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/**
 * Finds electrodes that have come loose without failing the front end's checks. Such an electrode
 * is far rougher than it was in calibration, while another is not.
 */
final class Looseness {
  /** How many times rougher than the calmest electrode, each against its own calibration. */
  private static final double LOOSE = 4;

  /** It counts as loose until it is below this. */
  private static final double FIRM = 2.5;

  private static final double PULL = 1.0 / Trace.RATE;

  private final double[] usual;
  private final IntPredicate canDoWithout;
  private final double[] previous;
  private final double[] ratios;
  private final double[] firm;
  private int loose;

  /**
   * Starts with every electrode firm.
   *
   * @param usual from {@link #roughness}
   * @param canDoWithout whether the detector works without the electrodes of {@link Masks a mask}
   */
  Looseness(double[] usual, IntPredicate canDoWithout) {
    this.usual = usual;
    this.canDoWithout = canDoWithout;
    previous = new double[usual.length];
    ratios = new double[usual.length];
    firm = new double[usual.length];
    Arrays.fill(previous, Double.NaN);
    Arrays.fill(ratios, 1);
  }

  /** For each electrode, the median change from one tick to the next; 1 if it was never good. */
  static double[] roughness(Lesson lesson) {
    return lesson.rows().stream()
        .mapToDouble(
            row ->
                Numbers.percentile(
                    IntStream.range(1, row.length)
                        .mapToDouble(tick -> Math.abs(row[tick] - row[tick - 1]))
                        .filter(change -> change > 0)
                        .toArray(),
                    50))
        .map(median -> Double.isNaN(median) ? 1 : median)
        .toArray();
  }

  /**
   * The tick with NaN for each loose electrode, if the detector can do without those. The next call
   * overwrites the array.
   */
  double[] sift(double[] values) {
    int bad = 0;
    double calmest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < values.length; at++) {
      double change = Math.abs(values[at] - previous[at]) / usual[at];
      previous[at] = values[at];
      if (Double.isNaN(change)) {
        bad |= Double.isNaN(values[at]) ? 1 << at : 0;
      } else {
        ratios[at] += PULL * (change - ratios[at]);
        calmest = Math.min(calmest, ratios[at]);
      }
    }
    int found = 0;
    for (int at = 0; at < values.length; at++) {
      found |=
          ratios[at] > (Masks.has(loose, at) ? FIRM : LOOSE) * Math.max(1, calmest) ? 1 << at : 0;
    }
    loose = found != 0 && canDoWithout.test(found | bad) ? found : 0;
    for (int at = 0; at < values.length; at++) {
      firm[at] = Masks.has(loose, at) ? Double.NaN : values[at];
    }
    return firm;
  }
}
