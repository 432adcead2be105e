package org.volition.dsp.detector;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The summaries and checks that methods share. */
public final class Numbers {
  private Numbers() {}

  /** NaN if there are no items. */
  public static <T> double percentile(
      Collection<T> items, ToDoubleFunction<T> measure, double percent) {
    return percentile(items.stream().mapToDouble(measure).toArray(), percent);
  }

  /** NaN if there are no values. */
  public static double percentile(double[] values, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  public static <T> double median(Collection<T> items, ToDoubleFunction<T> measure) {
    return percentile(items, measure, 50);
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Refuses a stored parameter that is not a positive number of moderate size. */
  public static void checkPositive(String name, double... values) {
    require(
        Arrays.stream(values).allMatch(value -> value > 1e-60 && value < 1e60),
        "'" + name + "' must be positive");
  }
}
