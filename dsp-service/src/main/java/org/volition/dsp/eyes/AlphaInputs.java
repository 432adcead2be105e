package org.volition.dsp.eyes;

import java.util.Arrays;

/**
 * Turns a person's signal into the inputs of the {@link Network}, eight times a second. Powers are
 * measured against their recent level with the eyes open, so that neither the amplifier's scale nor
 * a slow change in the person matters.
 */
final class AlphaInputs {
  /** Alpha, and the power in each band. */
  private static final int POWERS = 1 + ShortSpectra.BANDS;

  /** The powers, their means over the last half second, and four facts about the person. */
  static final int COUNT = 2 * POWERS + 4;

  private static final double MEAN_HOPS = 4;
  private static final double LIMIT = 4;

  /** The logarithm of a ratio of powers that no mere change of contact or of the person gives. */
  private static final double OTHER_GAIN = 4;

  /** At first the levels follow the signal within 4 s, as the day may differ from calibration's. */
  private static final int FIRST_HOPS = 32;

  /** Later they follow it within 15 s. */
  private static final int USUAL_HOPS = 120;

  private final AlphaModel model;
  private final ShortSpectra spectra;
  private final AlphaFilter[] filters;

  /** How far each power's level with the eyes open has moved since calibration. */
  private final double[] drift = new double[POWERS];

  private final double[] inputs = new double[COUNT];
  private double startingGain;
  private int hopsLearned = FIRST_HOPS;
  private boolean ready;
  private boolean started;

  AlphaInputs(AlphaModel model) {
    this.model = model;
    spectra = new ShortSpectra(model.whole().mask(), model.resting().length);
    filters =
        model.views().stream().map(view -> model.filter(view.mask())).toArray(AlphaFilter[]::new);
  }

  /** Takes a tick, and returns true if there are new inputs. */
  boolean add(double[] values) {
    if (!spectra.add(values)) {
      return false;
    }
    int best = viewWithin(spectra.good());
    ready = best >= 0;
    if (!ready) {
      return false;
    }
    AlphaModel.View view = model.views().get(best);
    ShortSpectra.Hop hop = spectra.hop();
    if (!started) {
      start(hop, view.mask());
    }
    for (int power = 0; power < POWERS; power++) {
      double value =
          power == 0 ? filters[best].alpha(hop) - view.level() : band(hop, view.mask(), power - 1);
      inputs[power] = limited(value - drift[power]);
      inputs[POWERS + power] += (inputs[power] - inputs[POWERS + power]) / MEAN_HOPS;
    }
    inputs[2 * POWERS] = model.closed() == null ? 0 : 1;
    inputs[2 * POWERS + 1] = limited(view.rise());
    inputs[2 * POWERS + 2] = limited(3 * (view.spread() - 0.5));
    inputs[2 * POWERS + 3] = limited(drift[0] - startingGain);
    return true;
  }

  /** The next hop overwrites the array. */
  double[] inputs() {
    return inputs;
  }

  /** Whether enough electrodes were good at the last hop. */
  boolean isReady() {
    return ready;
  }

  /**
   * Whether the last hop's alpha was nearer to calibration's with closed eyes than with open ones.
   */
  boolean isNearerClosed() {
    double rise = model.whole().rise();
    return rise > 1 && inputs[0] + drift[0] - drift[POWERS - 1] > rise / 2;
  }

  /** Moves the levels towards the last hop, in which the eyes are taken to be open. */
  void learnLevels() {
    hopsLearned = Math.min(USUAL_HOPS, hopsLearned + 1);
    for (int power = 0; power < POWERS; power++) {
      drift[power] += Math.max(-1, Math.min(1, inputs[power])) / hopsLearned;
    }
  }

  /** The position of the best view that reads only these electrodes; negative if there is none. */
  int viewWithin(int good) {
    for (int i = 0; i < filters.length; i++) {
      if ((model.views().get(i).mask() & ~good) == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Forgets the recent signal, but keeps the levels. */
  void restart() {
    spectra.clear();
    Arrays.fill(inputs, 0);
    ready = false;
  }

  /** A gain that is far from calibration's moves every power alike, and is taken up at once. */
  private void start(ShortSpectra.Hop hop, int mask) {
    started = true;
    double gain =
        (band(hop, mask, ShortSpectra.BANDS - 2) + band(hop, mask, ShortSpectra.BANDS - 1)) / 2;
    Arrays.fill(drift, Math.abs(gain) > OTHER_GAIN ? gain : 0);
    startingGain = drift[0];
  }

  private double band(ShortSpectra.Hop hop, int mask, int band) {
    double sum = 0;
    for (int at = 0; at < model.resting().length; at++) {
      sum += Masks.has(mask, at) ? hop.bands()[at][band] - model.resting()[at][band] : 0;
    }
    return sum / Integer.bitCount(mask);
  }

  private static double limited(double value) {
    return Math.max(-LIMIT, Math.min(LIMIT, value));
  }
}
