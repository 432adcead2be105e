package org.volition.dsp.feature;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.volition.dsp.filter.Window;

/** Higuchi's fractal dimension: 1 for a smooth curve, and 2 for white noise. */
public final class Higuchi {
  private static final int MAX_STEP = 8;

  private Higuchi() {}

  public static double dimension(Window window) {
    SimpleRegression line = new SimpleRegression();
    for (int step = 1; step <= MAX_STEP; step++) {
      line.addData(-Math.log(step), Math.log(curveLength(window, step) + Double.MIN_NORMAL));
    }
    return line.getSlope();
  }

  /** The curve's length when measured in strides of {@code step}, averaged over their starts. */
  private static double curveLength(Window window, int step) {
    double total = 0;
    for (int start = 0; start < step; start++) {
      double length = 0;
      int strides = 0;
      for (int age = start; age + step < window.length(); age += step) {
        length += Math.abs(window.ago(age + step) - window.ago(age));
        strides++;
      }
      total += length * (window.length() - 1) / ((double) strides * step * step);
    }
    return total / step;
  }
}
