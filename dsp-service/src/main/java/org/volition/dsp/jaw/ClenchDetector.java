package org.volition.dsp.jaw;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;

/**
 * Reports each clench once, whatever the method. After bad signal the jaw must be seen relaxed
 * before it can clench again.
 *
 * <pre>
 * RELAXED   above "on" for a while → CLENCHED, jaw-clench
 * CLENCHED  below "off"            → SETTLING, jaw-release
 * SETTLING  below "on" for a while → RELAXED
 * any       bad signal             → SETTLING, and jaw-release with the next good tick if it was CLENCHED
 * </pre>
 */
final class ClenchDetector implements Detector {
  private static final int SETTLING_TICKS = Trace.RATE / 4;

  private enum State {
    RELAXED,
    CLENCHED,
    SETTLING
  }

  private final Supplier<Jaw.Meter> meters;
  private final double on;
  private final double off;
  private final int onsetTicks;
  private Jaw.Meter meter;
  private State state = State.SETTLING;
  private boolean releaseOwed;
  private double level = Double.NaN;
  private int ticks;

  /** A clench begins when the meter has been above {@code on} for {@code onsetSeconds}. */
  ClenchDetector(Supplier<Jaw.Meter> meters, double on, double off, double onsetSeconds) {
    this.meters = meters;
    this.on = on;
    this.off = off;
    onsetTicks = (int) (onsetSeconds * Trace.RATE);
    meter = meters.get();
  }

  @Override
  public void accept(double[] values, double time, Findings findings) {
    level = meter.next(values[0], values[1]);
    if (releaseOwed || (state == State.CLENCHED && level < off)) {
      findings.add(Gesture.of(Gesture.JAW_RELEASE, time, time - 0.1));
      releaseOwed = false;
      enter(State.SETTLING);
    } else if (state == State.RELAXED && lasts(level > on, onsetTicks)) {
      findings.add(
          Gesture.of(Gesture.JAW_CLENCH, time, time - 0.05 - (double) onsetTicks / Trace.RATE));
      enter(State.CLENCHED);
    } else if (state == State.SETTLING && lasts(level <= on, SETTLING_TICKS)) {
      enter(State.RELAXED);
    }
  }

  @Override
  public void interrupt() {
    releaseOwed |= state == State.CLENCHED;
    enter(State.SETTLING);
    meter = meters.get();
    level = Double.NaN;
  }

  @Override
  public Optional<Evidence> evidence() {
    return Double.isNaN(level) ? Optional.empty() : Optional.of(new Evidence(level / on, 1, null));
  }

  @Override
  public @Nullable String held() {
    return state == State.CLENCHED ? Gesture.JAW_CLENCH : null;
  }

  private boolean lasts(boolean condition, int wanted) {
    ticks = condition ? ticks + 1 : 0;
    return ticks > wanted;
  }

  private void enter(State next) {
    state = next;
    ticks = 0;
  }
}
