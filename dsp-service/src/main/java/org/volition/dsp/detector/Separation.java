package org.volition.dsp.detector;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** How well a score tells two states apart. */
public final class Separation {
  private Separation() {}

  /**
   * The chance that one of {@code high} exceeds one of {@code low}: the area under the ROC curve.
   */
  public static double of(double[] low, double[] high) {
    double[] all = DoubleStream.concat(Arrays.stream(high), Arrays.stream(low)).toArray();
    double rankSum = Arrays.stream(new NaturalRanking().rank(all), 0, high.length).sum();
    return (rankSum / high.length - (high.length + 1) / 2.0) / low.length;
  }
}
