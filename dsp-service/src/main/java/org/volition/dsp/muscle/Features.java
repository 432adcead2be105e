package org.volition.dsp.muscle;

import java.util.stream.Stream;
import org.volition.contracts.frame.Trace;

/**
 * What the classifier sees of one electrode: each band's log amplitude, averaged over the last
 * quarter and the last half of a second. Averaging the logarithm lets lasting activity count for
 * more than the brief, huge burst of a knocked electrode.
 */
final class Features {
  static final int COUNT = 2 * Bands.CLASSIFIED;

  /** Features and levels are worked out once in this many ticks, which make a <i>beat</i>. */
  static final int BEAT_TICKS = 4;

  static final int BEAT_RATE = Trace.RATE / BEAT_TICKS;
  static final int SHORT_BEATS = BEAT_RATE / 4;
  static final int LONG_BEATS = BEAT_RATE / 2;

  private final double[] floors;
  private final MovingMean[] recent = means(SHORT_BEATS);
  private final MovingMean[] longer = means(LONG_BEATS);
  private final double[] values = new double[COUNT];

  /** Each band's floor is added to its power, so that an empty band gives a steady feature. */
  Features(double[] floors) {
    this.floors = floors;
  }

  /** Takes a beat's band powers. The next call overwrites the array. */
  double[] next(double[] power) {
    for (int band = 0; band < Bands.CLASSIFIED; band++) {
      double log = Math.log(power[band] + floors[band]) / 2;
      values[band] = recent[band].next(log);
      values[Bands.CLASSIFIED + band] = longer[band].next(log);
    }
    return values;
  }

  void reset() {
    for (int band = 0; band < Bands.CLASSIFIED; band++) {
      recent[band].reset();
      longer[band].reset();
    }
  }

  private static MovingMean[] means(int beats) {
    return Stream.generate(() -> new MovingMean(beats))
        .limit(Bands.CLASSIFIED)
        .toArray(MovingMean[]::new);
  }
}
