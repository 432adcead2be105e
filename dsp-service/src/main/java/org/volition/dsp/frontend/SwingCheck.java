package org.volition.dsp.frontend;

/**
 * Finds an input that floats: it swings from one rail to the other, and is clipped at both. The
 * rails are learned from the signal, as files often misstate them.
 */
final class SwingCheck {
  private static final int SWINGS = 3;

  /**
   * Swings count together, and a floating input stays suspect, for this long after a rail is hit.
   */
  private static final double SECONDS = 1.5;

  /** Rails lie at least this many of the converter's steps apart. */
  private static final double MIN_STEPS = 100;

  private final double patience;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;
  private double resolution = Double.POSITIVE_INFINITY;
  private double previous;
  private boolean lastWasHigh;
  private int swings;
  private long samplesSinceRail;

  SwingCheck(double rate) {
    patience = SECONDS * rate;
  }

  boolean isFloating(double sample) {
    noteStep(Math.abs(sample - previous));
    boolean atRail =
        (sample == highest || sample == lowest) && highest - lowest > MIN_STEPS * resolution;
    if (atRail && (sample == previous || swings >= SWINGS)) {
      if (swings == 0 || lastWasHigh != (sample == highest)) {
        swings = Math.min(SWINGS, swings + 1);
      }
      lastWasHigh = sample == highest;
      samplesSinceRail = 0;
    } else if (++samplesSinceRail > patience) {
      swings = 0;
    }
    if (sample > highest || sample < lowest) {
      highest = Math.max(highest, sample);
      lowest = Math.min(lowest, sample);
    }
    previous = sample;
    return swings >= SWINGS;
  }

  private void noteStep(double step) {
    if (step < resolution && step > 0) {
      resolution = step;
    }
  }
}
