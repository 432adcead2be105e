package org.volition.dsp.eyes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.volition.contracts.codec.Json;
import org.volition.dsp.detector.Numbers;

/**
 * What closed eyes have in common in many people: a small neural network from {@link AlphaInputs}
 * to the log odds that the eyes are closed. {@code scripts/fit-closure} fits its weights.
 *
 * @param hidden for each hidden unit, the weight of each input and then a bias
 * @param output the weight of each hidden unit, and then a bias
 */
record Network(double[][] hidden, double[] output) {
  /** The weights that Volition ships. */
  static Network shipped() {
    try (InputStream in = requireNonNull(Network.class.getResourceAsStream("network.json"))) {
      return Json.MAPPER.readValue(in, Network.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double logOdds(double[] inputs) {
    double sum = output[hidden.length];
    for (int unit = 0; unit < hidden.length; unit++) {
      sum += output[unit] * activity(unit, inputs);
    }
    return sum;
  }

  /** From -1 to 1. It is the hyperbolic tangent, by a formula that is quicker in Java. */
  double activity(int unit, double[] inputs) {
    return 1
        - 2 / (1 + Math.exp(2 * (Numbers.dot(inputs, hidden[unit]) + hidden[unit][inputs.length])));
  }
}
