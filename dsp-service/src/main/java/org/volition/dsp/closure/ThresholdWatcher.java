package org.volition.dsp.closure;

import java.util.Optional;
import java.util.function.Supplier;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Trace;

/**
 * Sees closing as soon as an index passes its threshold, as the papers do. They give no rule for
 * opening: here the index has to stay below for a second.
 */
final class ThresholdWatcher implements Watcher {
  private final Supplier<Index> newIndex;
  private final double threshold;
  private final double windowSeconds;
  private Index index;
  private double value = Double.NaN;
  private long ticksBelow;

  ThresholdWatcher(Supplier<Index> newIndex, double threshold, double windowSeconds) {
    this.newIndex = newIndex;
    this.threshold = threshold;
    this.windowSeconds = windowSeconds;
    index = newIndex.get();
  }

  @Override
  public boolean sees(double[] eeg, boolean forOpening) {
    value = index.next(eeg[0]);
    ticksBelow = value <= threshold ? ticksBelow + 1 : 0;
    return forOpening ? ticksBelow > Trace.RATE : value > threshold;
  }

  @Override
  public double delaySeconds() {
    return windowSeconds / 2 + (double) ticksBelow / Trace.RATE;
  }

  @Override
  public Optional<Evidence> evidence() {
    return Double.isFinite(value)
        ? Optional.of(new Evidence(value, threshold, null))
        : Optional.empty();
  }

  @Override
  public void restart() {
    index = newIndex.get();
    value = Double.NaN;
    ticksBelow = 0;
  }
}
