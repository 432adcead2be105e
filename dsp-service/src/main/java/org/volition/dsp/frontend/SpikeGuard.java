package org.volition.dsp.frontend;

/** Keeps a corrupt sample out of the filters, by holding the one before. */
final class SpikeGuard {
  /** A step this many times the largest of the last second or so is no body's doing. */
  private static final double LIMIT = 25;

  /** Each held sample doubles the limit, so a burst of muscle soon gets through. */
  private static final int MAX_HELD = 4;

  private static final int STEPS_TO_LEARN = 16;

  private final double memory;
  private double previous = Double.NaN;
  private double largestStep;
  private int steps;
  private int held;

  SpikeGuard(double rate) {
    memory = Math.exp(-1 / rate);
  }

  /** The sample or its stand-in; NaN if the signal has jumped away and stays there. */
  double mend(double sample) {
    double step = Math.abs(sample - previous);
    if (steps >= STEPS_TO_LEARN && step > LIMIT * largestStep * (1 << held)) {
      return ++held > MAX_HELD ? Double.NaN : previous;
    }
    if (step > 0) {
      double remembered = memory * largestStep;
      largestStep = step > remembered ? step : remembered;
      steps = Math.min(STEPS_TO_LEARN, steps + 1);
    }
    held = 0;
    previous = sample;
    return sample;
  }

  void reset() {
    previous = Double.NaN;
    largestStep = 0;
    steps = 0;
    held = 0;
  }
}
