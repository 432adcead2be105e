package org.volition.dsp.muscle;

/** The mean of the newest values, or of all while there are fewer. */
final class MovingMean {
  private final double[] ring;
  private int next;
  private int count;
  private double sum;

  MovingMean(int length) {
    ring = new double[length];
  }

  double next(double value) {
    sum += value - (count == ring.length ? ring[next] : 0);
    ring[next] = value;
    count = Math.min(count + 1, ring.length);
    if (++next == ring.length) {
      // Summing afresh keeps the rounding error of a huge value from staying for good.
      next = 0;
      sum = 0;
      for (double each : ring) {
        sum += each;
      }
    }
    return sum / count;
  }

  void reset() {
    next = 0;
    count = 0;
    sum = 0;
  }
}
