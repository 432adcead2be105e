package org.volition.dsp.feature;

import java.util.Arrays;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.filter.Window;

/**
 * How far the last two seconds depart from a {@link Km2oModel}: the variance of the standardised
 * force, and its Box-Pierce statistic. Each sample costs O(order + lags).
 */
public final class SlidingKm2o {
  public static final int SAMPLES = 2 * Trace.RATE;
  public static final int LAGS = 31;

  /** The running sums are added up afresh this often, so that rounding errors cannot gather. */
  private static final int REFRESH_SAMPLES = 8 * SAMPLES;

  private final double[] forceWeights;
  private final Window signal;
  private final Window force = new Window(SAMPLES);

  /** For each lag, the sum of ξ(n) ξ(n − lag) over the pairs within the window. */
  private final double[] products = new double[LAGS + 1];

  public SlidingKm2o(Km2oModel model) {
    forceWeights = model.forceWeights();
    signal = new Window(forceWeights.length);
  }

  public void add(double sample) {
    signal.add(sample);
    if (!signal.isFull()) {
      return;
    }
    double leaving = force.ago(SAMPLES - 1);
    for (int lag = 0; lag <= LAGS; lag++) {
      products[lag] -= leaving * force.ago(SAMPLES - 1 - lag);
    }
    double entering = signal.weigh(forceWeights, 0);
    force.add(entering);
    for (int lag = 0; lag <= LAGS; lag++) {
      products[lag] += entering * force.ago(lag);
    }
    if (force.isDue(REFRESH_SAMPLES)) {
      refresh();
    }
  }

  public boolean isReady() {
    return force.isFull();
  }

  /** Near 1 for a signal like the model's. */
  public double variance() {
    return Math.max(0, products[0]) / SAMPLES;
  }

  /** Near {@link #LAGS} while the force is white. */
  public double boxPierce() {
    double sum = 0;
    for (int lag = 1; lag <= LAGS; lag++) {
      sum += products[lag] * products[lag];
    }
    double norm = products[0] * products[0];
    return norm > 0 ? SAMPLES * sum / norm : 0;
  }

  public void clear() {
    signal.clear();
    force.clear();
    Arrays.fill(products, 0);
  }

  private void refresh() {
    for (int lag = 0; lag <= LAGS; lag++) {
      products[lag] = 0;
      for (int age = lag; age < SAMPLES; age++) {
        products[lag] += force.ago(age) * force.ago(age - lag);
      }
    }
  }
}
