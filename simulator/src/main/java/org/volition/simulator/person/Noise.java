package org.volition.simulator.person;

import java.util.Random;

/** Gaussian noise of unit variance, whose spectrum is flat up to a corner and falls beyond it. */
final class Noise {
  private final Random random;
  private final double memory;
  private final double kick;
  private double value;

  Noise(Random random, double rate, double cornerHertz) {
    this.random = random;
    memory = Math.exp(-2 * Math.PI * cornerHertz / rate);
    kick = Math.sqrt(1 - memory * memory);
    value = random.nextGaussian();
  }

  double next() {
    value = memory * value + kick * random.nextGaussian();
    return value;
  }
}
