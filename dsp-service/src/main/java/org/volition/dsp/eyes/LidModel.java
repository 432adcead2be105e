package org.volition.dsp.eyes;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a person's lids show at each electrode of a detector.
 *
 * @param steps how far closing the eyes moves each electrode, in its unit and with its sign; 0 for
 *     one that is not read
 * @param leaks how fast each amplifier lets a step leak away, as one over its time constant
 */
record LidModel(double[] steps, double[] leaks) {
  LidModel {
    require(
        steps.length == leaks.length
            && Arrays.stream(steps).allMatch(step -> Math.abs(step) < 1e60)
            && Arrays.stream(steps).anyMatch(step -> step != 0)
            && Arrays.stream(leaks).allMatch(leak -> leak >= 0 && leak <= 100),
        "'steps' and 'leaks' are one number for each electrode; a step is not 0, and leaks are from"
            + " 0 to 100");
  }

  /** The electrodes that are read, as {@link Masks a mask}. */
  int mask() {
    return Masks.of(IntStream.range(0, steps.length).filter(at -> steps[at] != 0));
  }

  /** Reads one electrode of {@code count}. */
  static LidModel of(int count, int electrode, double step, double leak) {
    double[] steps = new double[count];
    double[] leaks = new double[count];
    steps[electrode] = step;
    leaks[electrode] = leak;
    return new LidModel(steps, leaks);
  }

  /** This model, reading only one of its electrodes. */
  LidModel only(int electrode) {
    return of(steps.length, electrode, steps[electrode], leaks[electrode]);
  }
}
