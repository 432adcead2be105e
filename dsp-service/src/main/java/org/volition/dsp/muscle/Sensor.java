package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volition.dsp.muscle.MuscleModel.Sign;
import org.volition.dsp.muscle.MuscleModel.View;

/** Follows a signal through a model, and tells at each tick how much it looks like each gesture. */
final class Sensor {
  private final MuscleModel model;
  private final Meter[] meters;

  /** By view, and then by sign. */
  private final Level[][] levels;

  /** The levels by which gestures are held, in the same order. */
  private final Level[][] holds;

  private final double[] odds;
  private int ticksInBeat;

  /** The bits of the electrodes that are good and warm. */
  private int warm;

  /** The first view that suffices and has all of its electrodes, or -1. */
  private int main = -1;

  Sensor(MuscleModel model) {
    this.model = model;
    meters = Stream.of(model.floors()).map(Meter::new).toArray(Meter[]::new);
    odds = new double[model.efforts().size()];
    levels = newLevels();
    holds = newLevels();
  }

  /** Takes two samples of each electrode; NaN for a bad one. */
  void accept(double[] values) {
    int good = 0;
    int before = warm;
    warm = 0;
    for (int e = 0; e < meters.length; e++) {
      meters[e].accept(model.gain() * values[2 * e], model.gain() * values[2 * e + 1]);
      good |= meters[e].isGood() ? 1 << e : 0;
      warm |= meters[e].isWarm() ? 1 << e : 0;
    }
    ticksInBeat = (ticksInBeat + 1) % Features.BEAT_TICKS;
    if (ticksInBeat == 0) {
      endBeat(good);
    }
    if (ticksInBeat == 0 || warm != before) {
      classify();
    }
  }

  void reset() {
    Stream.of(meters).forEach(Meter::reset);
    Stream.of(levels, holds).flatMap(Stream::of).flatMap(Stream::of).forEach(Level::reset);
    warm = 0;
    main = -1;
  }

  /** Whether a view that suffices reads none of the {@code bad} electrodes. */
  boolean canDoWithout(int bad) {
    return model.views().stream()
        .anyMatch(view -> view.suffices() && (view.electrodes() & bad) == 0);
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
   * the noise of one loose electrode starts nothing.
   */
  double strength(int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int v = 0; v < levels.length; v++) {
      least = isReady(v) ? Math.min(least, levels[v][sign].value() - sign(v, sign).on()) : least;
    }
    return least;
  }

  /** Whether the muscle is tense enough to hold the gesture. No one electrode can keep it so. */
  boolean isTense(int sign) {
    boolean tense =
        Level.of(weigh(main, sign(main, sign).holdBands(), Meter::quick)) > sign(main, sign).off();
    for (int v = 0; tense && v < levels.length; v++) {
      tense = v == main || !isReady(v) || holds[v][sign].value() > sign(v, sign).off();
    }
    return tense;
  }

  private void endBeat(int good) {
    for (Meter meter : meters) {
      meter.endBeat();
    }
    for (int v = 0; v < levels.length; v++) {
      follow(v, good);
    }
  }

  private void classify() {
    main = -1;
    for (int v = levels.length - 1; v >= 0; v--) {
      main = isReady(v) && model.views().get(v).suffices() ? v : main;
    }
    for (int s = 0; main >= 0 && s < odds.length; s++) {
      double[] weights = sign(main, s).weights();
      odds[s] = weigh(main, weights, Meter::features) + weights[weights.length - 1];
    }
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
        levels[view][s].add(weigh(view, sign(view, s).bands(), Meter::beat));
        holds[view][s].add(weigh(view, sign(view, s).holdBands(), Meter::beat));
      } else {
        levels[view][s].reset();
        holds[view][s].reset();
      }
    }
  }

  private double weigh(int position, double[] weights, Function<Meter, double[]> values) {
    View view = model.views().get(position);
    double sum = 0;
    int at = 0;
    for (int e = 0; e < meters.length; e++) {
      if ((view.electrodes() >> e & 1) != 0) {
        for (double value : values.apply(meters[e])) {
          sum += weights[at++] * value;
        }
      }
    }
    return sum;
  }

  private Sign sign(int view, int sign) {
    return model.views().get(view).signs().get(sign);
  }
}
