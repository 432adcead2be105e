package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.dsp.muscle.MuscleModel.Sign;
import org.volition.dsp.muscle.MuscleModel.View;

/** Follows a signal through a model, and tells at each tick how much it looks like each gesture. */
final class Sensor {
  /** An electrode is read once its filters have had this many good ticks in a row. */
  private static final int WARM_TICKS = 16;

  private final MuscleModel model;
  private final Bands[] bands;
  private final Features[] meters;
  private final double[][] powers;
  private final double[][] features;
  private final int[] goodTicks;

  /** By view, and then by sign. */
  private final Level[][] levels;

  /** The levels by which gestures are held, in the same order. */
  private final Level[][] holds;

  private final double[] odds;

  /** The bits of the electrodes that are good and warm. */
  private int warm;

  /** The first view that has all of its electrodes, or -1. */
  private int main = -1;

  Sensor(MuscleModel model) {
    this.model = model;
    int electrodes = model.floors().length;
    bands = Stream.generate(Bands::new).limit(electrodes).toArray(Bands[]::new);
    meters = Stream.of(model.floors()).map(Features::new).toArray(Features[]::new);
    powers = new double[electrodes][];
    features = new double[electrodes][];
    goodTicks = new int[electrodes];
    odds = new double[model.efforts().size()];
    levels = newLevels();
    holds = newLevels();
  }

  /** Takes two samples of each electrode; NaN for a bad one. */
  void accept(double[] values) {
    int good = 0;
    warm = 0;
    for (int e = 0; e < bands.length; e++) {
      if (Double.isNaN(values[2 * e])) {
        forget(e);
      } else {
        powers[e] = bands[e].next(model.gain() * values[2 * e], model.gain() * values[2 * e + 1]);
        features[e] = meters[e].next(powers[e]);
        goodTicks[e] = Math.min(WARM_TICKS, goodTicks[e] + 1);
        good |= 1 << e;
        warm |= goodTicks[e] == WARM_TICKS ? 1 << e : 0;
      }
    }
    main = -1;
    for (int v = levels.length - 1; v >= 0; v--) {
      follow(v, good);
      main = isReady(v) ? v : main;
    }
    for (int s = 0; main >= 0 && s < odds.length; s++) {
      double[] weights = sign(main, s).weights();
      odds[s] = weigh(main, weights, features) + weights[weights.length - 1];
    }
  }

  void reset() {
    IntStream.range(0, bands.length).forEach(this::forget);
    Stream.of(levels, holds).flatMap(Stream::of).flatMap(Stream::of).forEach(Level::reset);
    main = -1;
  }

  /** Whether some view reads none of the {@code bad} electrodes. */
  boolean canDoWithout(int bad) {
    return model.views().stream().anyMatch(view -> (view.electrodes() & bad) == 0);
  }

  /** Whether the methods below have anything to say. */
  boolean isReady() {
    return main >= 0;
  }

  /** The position of the sign whose gesture is likeliest, or -1 if no gesture is likelier. */
  int likeliest() {
    int best = -1;
    for (int s = 0; s < odds.length; s++) {
      best = odds[s] > (best < 0 ? 0 : odds[best]) ? s : best;
    }
    return best;
  }

  /** The log odds of a sign's gesture against its strongest rival, which may be no gesture. */
  double lead(int sign) {
    double rival = 0;
    for (int s = 0; s < odds.length; s++) {
      rival = s == sign ? rival : Math.max(rival, odds[s]);
    }
    return odds[sign] - rival;
  }

  /**
   * How far the muscle is above the level that the gesture must reach. Every view must agree, so
   * the noise of one loose electrode starts nothing while the other suffices.
   */
  double strength(int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int v = 0; v < levels.length; v++) {
      least = isReady(v) ? Math.min(least, levels[v][sign].steady() - sign(v, sign).on()) : least;
    }
    return least;
  }

  /** Whether the muscle is tense enough to hold the gesture. No one electrode can keep it so. */
  boolean isTense(int sign) {
    boolean tense = holds[main][sign].quick() > sign(main, sign).off();
    for (int v = main + 1; tense && v < levels.length; v++) {
      tense = !isReady(v) || holds[v][sign].steady() > sign(v, sign).off();
    }
    return tense;
  }

  private Level[][] newLevels() {
    Level[][] fresh = new Level[model.views().size()][odds.length];
    Stream.of(fresh).forEach(row -> Arrays.setAll(row, sign -> new Level()));
    return fresh;
  }

  private boolean isReady(int view) {
    return (model.views().get(view).electrodes() & ~warm) == 0;
  }

  private void follow(int view, int good) {
    boolean whole = (model.views().get(view).electrodes() & ~good) == 0;
    for (int s = 0; s < odds.length; s++) {
      if (whole) {
        levels[view][s].add(weigh(view, sign(view, s).bands(), powers));
        holds[view][s].add(weigh(view, sign(view, s).holdBands(), powers));
      } else {
        levels[view][s].reset();
        holds[view][s].reset();
      }
    }
  }

  private double weigh(int position, double[] weights, double[][] byElectrode) {
    View view = model.views().get(position);
    double sum = 0;
    int at = 0;
    for (int e = 0; e < byElectrode.length; e++) {
      if ((view.electrodes() >> e & 1) != 0) {
        for (double value : byElectrode[e]) {
          sum += weights[at++] * value;
        }
      }
    }
    return sum;
  }

  private Sign sign(int view, int sign) {
    return model.views().get(view).signs().get(sign);
  }

  private void forget(int electrode) {
    bands[electrode].reset();
    meters[electrode].reset();
    goodTicks[electrode] = 0;
  }
}
