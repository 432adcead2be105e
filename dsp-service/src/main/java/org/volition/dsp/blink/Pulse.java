package org.volition.dsp.blink;

import java.util.List;

/**
 * A rise and a fall of the signal.
 *
 * @param peak when it was highest, in seconds
 * @param height of the rise
 * @param width at half that height, in seconds
 */
record Pulse(double peak, double height, double width) {
  /** A deliberate blink is harder or longer than a natural one, and this grows with both. */
  double vigour() {
    return height * width;
  }

  /** The geometric mean of some pulses' vigour. */
  static double vigourOf(List<Pulse> pulses) {
    return Math.exp(
        pulses.stream()
            .mapToDouble(pulse -> Math.log(pulse.vigour()))
            .average()
            .orElse(Double.NaN));
  }
}
