package org.volition.dsp.eyes;

import static org.volition.dsp.eyes.CrossSpectra.FREQUENCIES;
import static org.volition.dsp.eyes.CrossSpectra.LOWEST_HERTZ;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.volition.dsp.detector.Numbers;

/**
 * Measures alpha at several electrodes together. At each frequency it finds the mixtures of the
 * electrodes whose power rises most when this person closes their eyes: the generalised
 * eigenvectors of the two cross-spectra. The more a mixture rises, the more it weighs.
 */
final class AlphaFilter {

  /**
   * Each electrode's own power is raised by this share, so that no mixture trusts a chance
   * cancellation.
   */
  private static final double RIDGE = 0.05;

  /** The weight of a mixture that does not rise. */
  private static final double LEAST_WEIGHT = 0.01;

  /** Without closed eyes to learn from, frequencies are weighed by where most people's alpha is. */
  private static final double USUAL_HERTZ = 10;

  private static final double USUAL_SPREAD_HERTZ = 1.8;

  private final int[] positions;

  /**
   * For each frequency, the mixtures. Each weighs the electrodes' real parts, then their imaginary
   * ones.
   */
  private final double[][][] mixtures = new double[FREQUENCIES][][];

  private final double[] parts;

  /**
   * For the electrodes in {@code mask}.
   *
   * @param open with the eyes open
   * @param closed with them closed, if that is known
   */
  AlphaFilter(CrossSpectra open, @Nullable CrossSpectra closed, int mask) {
    positions = Masks.positions(mask);
    parts = new double[2 * positions.length];
    for (int bin = 0; bin < FREQUENCIES; bin++) {
      RealMatrix whitening =
          MatrixUtils.inverse(
              new CholeskyDecomposition(open.real(bin, positions, RIDGE), 1e-9, 0).getL(), 0);
      double distance = (LOWEST_HERTZ + bin - USUAL_HERTZ) / USUAL_SPREAD_HERTZ;
      mixtures[bin] =
          (closed == null
                  ? whitening.scalarMultiply(Math.exp(-distance * distance / 4))
                  : rising(whitening, closed.real(bin, positions, 0)))
              .getData();
    }
  }

  /** The logarithm of the weighted power. */
  double alpha(ShortSpectra.Hop hop) {
    double power = Double.MIN_NORMAL;
    for (int bin = 0; bin < FREQUENCIES; bin++) {
      for (int i = 0; i < positions.length; i++) {
        parts[i] = hop.bins()[positions[i]][2 * (LOWEST_HERTZ + bin)];
        parts[positions.length + i] = hop.bins()[positions[i]][2 * (LOWEST_HERTZ + bin) + 1];
      }
      for (double[] mixture : mixtures[bin]) {
        double value = Numbers.dot(mixture, parts);
        power += value * value;
      }
    }
    return Math.log(power);
  }

  private static RealMatrix rising(RealMatrix whitening, RealMatrix closed) {
    RealMatrix ratio = whitening.multiply(closed).multiply(whitening.transpose());
    SingularValueDecomposition parts = new SingularValueDecomposition(ratio);
    double[] weights =
        Arrays.stream(parts.getSingularValues())
            .map(rise -> Math.sqrt(Math.pow(Math.max(0, 1 - 1 / rise), 2) + LEAST_WEIGHT))
            .toArray();
    return MatrixUtils.createRealDiagonalMatrix(weights)
        .multiply(parts.getUT())
        .multiply(whitening);
  }
}
