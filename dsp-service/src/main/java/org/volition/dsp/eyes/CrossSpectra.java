package org.volition.dsp.eyes;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How the electrodes vary together at each whole hertz from 6 to 14.
 *
 * @param matrices one for each frequency. Its upper triangle has the real parts, and its lower one
 *     the imaginary parts.
 */
record CrossSpectra(double[][][] matrices) {
  static final int LOWEST_HERTZ = 6;
  static final int FREQUENCIES = 9;

  /**
   * The mean of some hops. It is 0 for electrodes outside {@code mask}.
   *
   * @param smoothing the weight of each neighbouring frequency, from the lowest
   */
  static CrossSpectra of(List<ShortSpectra.Hop> hops, int mask, double... smoothing) {
    int count = hops.get(0).bins().length;
    int[] positions = Masks.positions(mask);
    double[][][] matrices = new double[FREQUENCIES][count][count];
    for (int bin = 0; bin < FREQUENCIES; bin++) {
      for (int near = 0; near < smoothing.length; near++) {
        int re = 2 * (LOWEST_HERTZ + bin + near - smoothing.length / 2);
        for (ShortSpectra.Hop hop : hops) {
          addProducts(matrices[bin], hop.bins(), positions, re, smoothing[near] / hops.size());
        }
      }
    }
    return new CrossSpectra(matrices);
  }

  boolean fits(int electrodes) {
    return matrices.length == FREQUENCIES
        && Stream.of(matrices)
            .allMatch(
                matrix ->
                    matrix.length == electrodes
                        && Stream.of(matrix).allMatch(row -> row.length == electrodes));
  }

  /**
   * The complex matrix of some electrodes at one frequency, as the real matrix of twice its size.
   *
   * @param ridge the share by which each electrode's own power is raised
   */
  RealMatrix real(int bin, int[] positions, double ridge) {
    int count = positions.length;
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * count, 2 * count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        int low = positions[Math.min(i, j)];
        int high = positions[Math.max(i, j)];
        double re = matrices[bin][low][high] * (i == j ? 1 + ridge : 1);
        double im = Integer.signum(i - j) * matrices[bin][high][low];
        matrix.setEntry(i, j, re);
        matrix.setEntry(count + i, count + j, re);
        matrix.setEntry(count + i, j, im);
        matrix.setEntry(i, count + j, -im);
      }
    }
    return matrix;
  }

  private static void addProducts(
      double[][] sums, double[][] bins, int[] positions, int re, double weight) {
    for (int i : positions) {
      for (int j : positions) {
        sums[i][j] +=
            weight
                * (i <= j
                    ? bins[i][re] * bins[j][re] + bins[i][re + 1] * bins[j][re + 1]
                    : bins[i][re + 1] * bins[j][re] - bins[i][re] * bins[j][re + 1]);
      }
    }
  }
}
