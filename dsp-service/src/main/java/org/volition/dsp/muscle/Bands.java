package org.volition.dsp.muscle;

import java.util.List;
import java.util.stream.Stream;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.frontend.Tap;

/**
 * Splits one electrode's signal into bands. The low ones show the skin and the eyes moving, and the
 * high ones show muscle. None lies near 50 or 60 Hz, where the mains filter rings on after a burst.
 */
final class Bands {
  private record Band(double low, double high, int order) {}

  private static final List<Band> ALL =
      List.of(
          new Band(0.5, 4, 2),
          new Band(4, 12, 2),
          new Band(12, 20, 3),
          new Band(20, 46, 3),
          new Band(66, 95, 3),
          new Band(16, 46, 2));

  static final int COUNT = ALL.size();

  /** The classifier reads this many bands, from the first. */
  static final int CLASSIFIED = 5;

  /** The muscle below mains, with steep skirts that keep slow waves out. */
  static final int LOWER = 3;

  /** The muscle above mains, which many amplifiers cut off. */
  static final int UPPER = 4;

  /** The muscle below mains, with gentle skirts that let it fall soon after a release. */
  static final int NIMBLE = 5;

  private final Filter[] filters = new Filter[COUNT];
  private final double[] power = new double[COUNT];

  /** The first sample, which is subtracted so that the filters start without a step. */
  private double offset = Double.NaN;

  Bands() {
    for (int i = 0; i < COUNT; i++) {
      Band band = ALL.get(i);
      filters[i] = Filter.bandPass(band.order(), Tap.WIDE_RATE, band.low(), band.high());
    }
  }

  static double width(int band) {
    return ALL.get(band).high() - ALL.get(band).low();
  }

  /** The power of each band in a tick's two samples. The next call overwrites the array. */
  double[] next(double older, double newer) {
    if (Double.isNaN(offset)) {
      offset = older;
    }
    for (int band = 0; band < COUNT; band++) {
      double first = filters[band].apply(older - offset);
      double second = filters[band].apply(newer - offset);
      power[band] = (first * first + second * second) / 2;
    }
    return power;
  }

  /** Forgets the signal so far. */
  void reset() {
    if (!Double.isNaN(offset)) {
      offset = Double.NaN;
      Stream.of(filters).forEach(Filter::reset);
    }
  }
}
