package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.volition.dsp.detector.Numbers;

/** Multinomial logistic regression with a ridge penalty, fitted by Newton's method. */
final class Logistic {
  /** Some features, and how much they count beside the others of their class. */
  record Example(double[] features, double weight) {}

  private static final double RIDGE = 0.005;

  /** The last class weighs this many times as much as each other, whatever their sizes. */
  private static final double LAST_WEIGHT = 5;

  private static final int ROUGH_STRIDE = 15;
  private static final int MAX_STEPS = 25;
  private static final double SETTLED = 0.05;

  /** A full step can overshoot when the classes lie far apart, so no step is longer than this. */
  private static final double MAX_STEP = 4;

  private final List<List<Example>> classes;
  private final double[] centre;

  /** The number of weights of one class: one for each feature, and a constant. */
  private final int size;

  private RealVector weights;

  private Logistic(List<List<Example>> classes) {
    this.classes = classes;
    List<Example> last = classes.get(classes.size() - 1);
    centre = new double[last.get(0).features().length];
    Arrays.setAll(
        centre, f -> last.stream().mapToDouble(it -> it.features()[f]).sum() / last.size());
    size = centre.length + 1;
    weights = new ArrayRealVector(size * (classes.size() - 1));
  }

  /**
   * For each class but the last, the weights that give its log odds against the last: one for each
   * feature, and then a constant.
   */
  static double[][] fit(List<List<Example>> classes) {
    Logistic fit = new Logistic(classes);
    // A rough fit to a few examples puts most of the others beyond doubt, which makes them cheap.
    for (int stride : new int[] {ROUGH_STRIDE, 1}) {
      double moved = Double.POSITIVE_INFINITY;
      for (int i = 0; i < MAX_STEPS && moved > SETTLED; i++) {
        moved = fit.step(stride);
      }
    }
    return IntStream.range(0, classes.size() - 1).mapToObj(fit::uncentred).toArray(double[][]::new);
  }

  private double[] uncentred(int of) {
    double[] own = weights.getSubVector(of * size, size).toArray();
    own[size - 1] -= Numbers.dot(centre, own);
    return own;
  }

  /**
   * Takes one step, on every {@code stride}th example of the last class, and returns its length.
   */
  private double step(int stride) {
    double[] now = weights.toArray();
    double[] slope = new double[now.length];
    double[][] curve = new double[now.length][now.length];
    for (int label = 0; label < classes.size(); label++) {
      List<Example> own = classes.get(label);
      boolean last = label == classes.size() - 1;
      int each = last ? stride : 1;
      double total = own.stream().mapToDouble(Example::weight).sum() / each;
      double share = (last ? LAST_WEIGHT : 1) / total;
      for (int i = 0; i < own.size(); i += each) {
        add(centred(own.get(i).features()), label, share * own.get(i).weight(), now, slope, curve);
      }
    }
    for (int i = 0; i < now.length; i++) {
      for (int j = 0; j < i; j++) {
        curve[j][i] = curve[i][j];
      }
    }
    penalise(now, slope, curve);
    RealVector change =
        new LUDecomposition(new Array2DRowRealMatrix(curve, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(slope, false));
    double length = change.getLInfNorm();
    weights = weights.subtract(change.mapMultiply(Math.min(1, MAX_STEP / length)));
    return length;
  }

  /** Adds an example to the loss's gradient, and to the lower half of its Hessian. */
  private void add(
      double[] example, int label, double share, double[] now, double[] slope, double[][] curve) {
    double[] chances = chances(example, now);
    for (int a = 0; a < chances.length; a++) {
      double error = share * (chances[a] - (a == label ? 1 : 0));
      for (int i = 0; i < size; i++) {
        slope[a * size + i] += error * example[i];
      }
      // Most examples are soon beyond doubt, and bend the loss too little to be worth adding.
      for (int b = 0; b <= a && chances[a] > 1e-3; b++) {
        double bend = share * chances[a] * ((a == b ? 1 : 0) - chances[b]);
        for (int i = 0; i < size; i++) {
          double[] row = curve[a * size + i];
          double scaled = bend * example[i];
          for (int j = 0, end = a == b ? i + 1 : size; j < end; j++) {
            row[b * size + j] += scaled * example[j];
          }
        }
      }
    }
  }

  /** Penalises the classes' distances from their mean, so that the last is treated as any other. */
  private void penalise(double[] now, double[] slope, double[][] curve) {
    for (int i = 0; i < now.length; i++) {
      double ridge = i % size == size - 1 ? RIDGE / 1000 : RIDGE;
      for (int j = i % size; j < now.length; j += size) {
        double bend = ridge * ((i == j ? 1 : 0) - 1.0 / classes.size());
        curve[i][j] += bend;
        slope[i] += bend * now[j];
      }
    }
  }

  private double[] chances(double[] example, double[] now) {
    double[] chances = new double[classes.size() - 1];
    double top = 0;
    for (int a = 0; a < chances.length; a++) {
      for (int i = 0; i < size; i++) {
        chances[a] += now[a * size + i] * example[i];
      }
      top = Math.max(top, chances[a]);
    }
    double total = Math.exp(-top);
    for (int a = 0; a < chances.length; a++) {
      chances[a] = Math.exp(chances[a] - top);
      total += chances[a];
    }
    for (int a = 0; a < chances.length; a++) {
      chances[a] /= total;
    }
    return chances;
  }

  private double[] centred(double[] example) {
    double[] values = new double[size];
    for (int i = 0; i < centre.length; i++) {
      values[i] = example[i] - centre[i];
    }
    values[size - 1] = 1;
    return values;
  }
}
