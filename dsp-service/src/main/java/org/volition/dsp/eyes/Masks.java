package org.volition.dsp.eyes;

import java.util.stream.IntStream;

/**
 * Sets of a detector's electrodes, as an int that has bit {@code i} set for electrode {@code i}.
 */
final class Masks {
  private Masks() {}

  static boolean has(int mask, int electrode) {
    return (mask >> electrode & 1) != 0;
  }

  static int[] positions(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(at -> has(mask, at)).toArray();
  }

  static int of(IntStream positions) {
    return positions.reduce(0, (mask, at) -> mask | 1 << at);
  }
}
