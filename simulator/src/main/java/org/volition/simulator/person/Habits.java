package org.volition.simulator.person;

import java.util.Random;

/**
 * How one person moves. The ranges are those of real people on a Muse and on a forehead electrode.
 * A spread is the deviation of the logarithm from one time to the next.
 *
 * @param isTidy whether they react at once and blink evenly, as the person of the lab montage does
 * @param blinkSize in microvolts, at a site whose {@link Site#lid} is 1
 * @param firmness how much larger the blinks of a double or triple blink are
 * @param flurryChance the share of natural blinks that come within a second of the one before
 * @param step the height of the lids' step when the eyes close, in blinks
 * @param clench the strength of a clench, where 1 is 34 microvolts from 20 to 45 Hz on a forehead
 * @param brow the strength of a raised brow's muscle, on the same scale
 * @param browWave the slow wave of a raised brow, in microvolts of either sign
 * @param tone the strength of the muscles at rest, on the scale of a clench
 */
record Habits(
    boolean isTidy,
    double blinkSize,
    double firmness,
    double blinkGap,
    double glanceDwell,
    double secondsPerBlink,
    double flurryChance,
    double blinkSpread,
    double lengthSpread,
    double step,
    double longBlinkSeconds,
    double clench,
    double clenchSpread,
    double brow,
    double browWave,
    double tone) {

  static Habits of(Random traits, boolean tidy) {
    double blinkSize = traits.nextDouble(110, 190);
    double firmness = traits.nextDouble(1.7, 2.3);
    double blinkGap = traits.nextDouble(0.48, 0.62);
    double glanceDwell = traits.nextDouble(0.3, 0.65);
    double secondsPerBlink = traits.nextDouble(4, 8);
    double longBlinkSeconds = traits.nextDouble(0.8, 1.2);
    double brow = between(traits, 0.8, 3.5);
    double browWave = between(traits, 700, 4000) * (traits.nextBoolean() ? 1 : -1);
    return new Habits(
        tidy,
        blinkSize,
        firmness,
        blinkGap,
        glanceDwell,
        tidy ? secondsPerBlink : between(traits, 1, 9),
        tidy ? 0.33 : traits.nextDouble(0.1, 0.5),
        tidy ? 0.15 : traits.nextDouble(0.25, 0.5),
        tidy ? 0.1 : traits.nextDouble(0.15, 0.4),
        tidy ? 1 : traits.nextDouble(0.9, 1.6),
        longBlinkSeconds,
        tidy ? 1 : between(traits, 0.6, 2.2),
        tidy ? 0.2 : 0.35,
        brow,
        browWave,
        tidy ? 0 : between(traits, 0.04, 0.18));
  }

  /** A number from a range, with every ratio as likely as any other. */
  static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A value near {@code typical}, with the given spread. */
  static double vary(Random random, double typical, double spread) {
    return typical * Math.exp(spread * random.nextGaussian());
  }
}
