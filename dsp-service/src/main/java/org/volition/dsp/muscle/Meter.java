package org.volition.dsp.muscle;

import java.util.Arrays;

/** One electrode's band powers and features, as they are now. */
final class Meter {
  /** An electrode is read once its filters have had this many good ticks in a row. */
  private static final int WARM_TICKS = 16;

  /** Short enough that a release is seen within 0.2 s, with the delay of the filters. */
  private static final int QUICK_TICKS = 12;

  private final Bands bands = new Bands();
  private final Features smoother;
  private final double[] beat = new double[Bands.COUNT];
  private final double[] quick = new double[Bands.COUNT];
  private final MovingMean[] recent = new MovingMean[Bands.COUNT];
  private double[] features = {};
  private int ticksInBeat;
  private int goodTicks;

  Meter(double[] floors) {
    smoother = new Features(floors);
    Arrays.setAll(recent, band -> new MovingMean(QUICK_TICKS));
  }

  /** Takes a tick's two samples, which are NaN if the electrode is bad. */
  void accept(double older, double newer) {
    if (Double.isNaN(older)) {
      reset();
      return;
    }
    double[] power = bands.next(older, newer);
    for (int band = Bands.LOWER; band < Bands.COUNT; band++) {
      quick[band] = recent[band].next(power[band]);
    }
    for (int band = 0; band < Bands.COUNT; band++) {
      beat[band] = (ticksInBeat == 0 ? 0 : beat[band]) + power[band] / Features.BEAT_TICKS;
    }
    ticksInBeat++;
    goodTicks = Math.min(WARM_TICKS, goodTicks + 1);
  }

  /** Ends a beat. Until the next tick, {@link #beat} has its powers. */
  void endBeat() {
    if (isGood()) {
      features = smoother.next(beat);
    }
    ticksInBeat = 0;
  }

  void reset() {
    if (goodTicks > 0) {
      bands.reset();
      smoother.reset();
      goodTicks = 0;
      ticksInBeat = 0;
    }
  }

  boolean isGood() {
    return goodTicks > 0;
  }

  boolean isWarm() {
    return goodTicks == WARM_TICKS;
  }

  double[] beat() {
    return beat;
  }

  double[] features() {
    return features;
  }

  /** The power of the bands by which a gesture is held, over the last tenth of a second. */
  double[] quick() {
    return quick;
  }
}
