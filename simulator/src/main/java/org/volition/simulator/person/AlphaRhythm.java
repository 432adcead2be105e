package org.volition.simulator.person;

import java.util.Random;

/**
 * A rhythm that comes in spindles. It builds up within a second of closing the eyes, runs faster at
 * first, and is blocked to a fraction by opening them.
 */
final class AlphaRhythm {
  private static final double OPEN_SHARE = 0.15;
  private static final double BUILD_SECONDS = 0.5;
  private static final double BLOCK_SECONDS = 0.25;
  private static final double EARLY_HERTZ = 0.8;
  private static final double EARLY_SECONDS = 2;

  private final double rate;
  private final double hertz;
  private final Noise wander;
  private final Noise spindles;
  private double level = OPEN_SHARE;
  private double closedSeconds;
  private double phase;

  AlphaRhythm(Random random, double rate, double hertz) {
    this.rate = rate;
    this.hertz = hertz;
    wander = new Noise(random, rate, 1);
    spindles = new Noise(random, rate, 0.3);
  }

  /** The next value; its typical peak with closed eyes is 1. */
  double next(boolean eyesClosed) {
    level +=
        eyesClosed
            ? (1 - level) / (BUILD_SECONDS * rate)
            : (OPEN_SHARE - level) / (BLOCK_SECONDS * rate);
    closedSeconds = eyesClosed ? closedSeconds + 1 / rate : 0;
    double early = eyesClosed ? EARLY_HERTZ * Math.exp(-closedSeconds / EARLY_SECONDS) : 0;
    phase = (phase + 2 * Math.PI * (hertz + early + 0.4 * wander.next()) / rate) % (2 * Math.PI);
    return level * Math.exp(0.35 * spindles.next()) * Math.sin(phase);
  }
}
