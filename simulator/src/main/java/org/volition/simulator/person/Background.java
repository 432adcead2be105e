package org.volition.simulator.person;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The brain's background at one site: unit variance, and a power that falls about as 1 / f^1.4. */
final class Background {
  private static final double[] CORNERS = {0.3, 1, 3, 10, 30};
  private static final double[] WEIGHTS = {0.62, 0.51, 0.42, 0.33, 0.25};

  private final List<Noise> parts;

  Background(Random random, double rate) {
    parts = Arrays.stream(CORNERS).mapToObj(corner -> new Noise(random, rate, corner)).toList();
  }

  double next() {
    double sum = 0;
    for (int i = 0; i < WEIGHTS.length; i++) {
      sum += WEIGHTS[i] * parts.get(i).next();
    }
    return sum;
  }
}
