package org.volition.recordings.table;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How a table's rows follow each other, as its first few thousand show.
 *
 * @param gapSeconds a longer step of time is a gap; it is long where time stamps come in bunches
 * @param counterStep 1, or 2 for a Daisy; 0 if there is no counter to trust
 * @param counterCycle after which the counter is where it was
 */
record Cadence(double gapSeconds, int counterStep, int counterCycle) {
  private static final int ROWS = 5000;

  /** Samples that are up to this late are not lost. */
  private static final double LATE_SECONDS = 0.9;

  static Cadence of(Rows rows, Layout layout) {
    DoubleStream.Builder times = DoubleStream.builder();
    IntStream.Builder counts = IntStream.builder();
    for (int row = 0; row < ROWS && rows.advance(); row++) {
      times.add(rows.time());
      counts.add((int) rows.get(layout.counter()));
    }
    double[] time = times.build().filter(Double::isFinite).toArray();
    int[] count = counts.build().toArray();
    double[] steps =
        IntStream.range(1, time.length).mapToDouble(i -> time[i] - time[i - 1]).sorted().toArray();
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    boolean regular = median > 0 && steps[steps.length / 100] > 0.45 * median;
    int step =
        IntStream.of(1, 2)
            .filter(
                each ->
                    IntStream.range(1, count.length)
                            .filter(i -> count[i] - count[i - 1] == each)
                            .count()
                        > 0.9 * count.length)
            .findFirst()
            .orElse(0);
    boolean wraps = IntStream.range(1, count.length).anyMatch(i -> count[i] < count[i - 1]);
    IntSummaryStatistics range = Arrays.stream(count).summaryStatistics();
    return new Cadence(
        regular ? Math.max(1.75 * median, median + 0.0011) : LATE_SECONDS,
        step,
        wraps ? range.getMax() - range.getMin() + step : Integer.MAX_VALUE);
  }

  /**
   * How many samples were lost between two rows. Time that runs backwards loses one, so that
   * nothing is taken to follow on.
   */
  long lost(double elapsed, double counted, double rate) {
    long byTime =
        elapsed > gapSeconds
            ? Math.round(Math.min(elapsed, 86_400) * rate) - 1
            : elapsed < -LATE_SECONDS ? 1 : 0;
    if (counterStep == 0 || Double.isNaN(counted)) {
      return Math.max(0, byTime);
    }
    long byCounter = Math.max(0, Math.floorMod((long) counted, counterCycle) / counterStep - 1);
    long cycle = counterCycle / counterStep;
    return byCounter + cycle * Math.max(0, Math.round((double) (byTime - byCounter) / cycle));
  }
}
