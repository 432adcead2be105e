package org.volition.dsp.feature;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.List;

/**
 * The forward KM2O-Langevin equation of a stationary signal, X(n) = −Σ γ(k) X(k) + ν(n), cut off at
 * a fixed order.
 *
 * @param dissipation γ, from the oldest sample's to the newest's
 * @param variance of the force ν
 */
public record Km2oModel(double[] dissipation, double variance) {
  public static final int ORDER = 8;
  private static final int MAX_ORDER = 64;
  private static final double MAX_COEFFICIENT = 1e9;

  public Km2oModel {
    require(
        dissipation.length <= MAX_ORDER
            && Arrays.stream(dissipation).allMatch(gamma -> Math.abs(gamma) < MAX_COEFFICIENT),
        "a KM2O model has at most " + MAX_ORDER + " coefficients, of moderate size");
    require(variance > 1e-60 && variance < 1e60, "a KM2O model needs a positive variance");
  }

  /** Fits the equation to stretches of one zero-mean signal. */
  public static Km2oModel fit(List<double[]> stretches, int order) {
    double[] covariance = new double[order + 1];
    double samples = stretches.stream().mapToInt(stretch -> stretch.length).sum();
    for (double[] stretch : stretches) {
      for (int lag = 0; lag <= order; lag++) {
        for (int i = lag; i < stretch.length; i++) {
          covariance[lag] += stretch[i] * stretch[i - lag] / samples;
        }
      }
    }
    return ofCovariance(covariance);
  }

  /** Solves the fluctuation-dissipation equations, which are the Levinson-Durbin recursion. */
  public static Km2oModel ofCovariance(double[] covariance) {
    double[] gamma = {};
    double variance = covariance[0];
    for (int n = 0; n + 1 < covariance.length; n++) {
      double sum = covariance[n + 1];
      for (int k = 0; k < n; k++) {
        sum += gamma[k] * covariance[k + 1];
      }
      double delta = -sum / variance;
      double[] next = new double[n + 1];
      next[0] = delta;
      for (int k = 1; k <= n; k++) {
        next[k] = gamma[k - 1] + delta * gamma[n - k];
      }
      gamma = next;
      variance *= 1 - delta * delta;
    }
    return new Km2oModel(gamma, variance);
  }

  /** The weights, newest sample first, that give the standardised force ξ = ν / √V. */
  public double[] forceWeights() {
    double[] weights = new double[dissipation.length + 1];
    Arrays.setAll(
        weights,
        age -> (age == 0 ? 1 : dissipation[dissipation.length - age]) / Math.sqrt(variance));
    return weights;
  }
}
