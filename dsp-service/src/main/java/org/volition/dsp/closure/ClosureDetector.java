package org.volition.dsp.closure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;

/**
 * Reports each closure once, whatever the method. After bad signal the eyes must be seen open
 * before they can close again, so a dropout within a closure never switches twice.
 *
 * <pre>
 * OPEN        closing seen → CLOSED, eyes-closed      bad signal → WAS_OPEN
 * CLOSED      opening seen → OPEN, eyes-open          bad signal → WAS_CLOSED
 * WAS_OPEN    opening seen → OPEN
 * WAS_CLOSED  opening seen → OPEN, eyes-open
 * </pre>
 */
final class ClosureDetector implements Detector {
  private enum State {
    OPEN,
    CLOSED,
    WAS_OPEN,
    WAS_CLOSED
  }

  private final Watcher watcher;
  private State state = State.OPEN;

  ClosureDetector(Watcher watcher) {
    this.watcher = watcher;
  }

  @Override
  public void accept(double[] eeg, double time, Findings findings) {
    if (!watcher.sees(eeg, state != State.OPEN)) {
      return;
    }
    State before = state;
    state = before == State.OPEN ? State.CLOSED : State.OPEN;
    if (before != State.WAS_OPEN) {
      findings.add(
          Gesture.of(
              before == State.OPEN ? Gesture.EYES_CLOSED : Gesture.EYES_OPEN,
              time,
              time - watcher.delaySeconds()));
    }
  }

  @Override
  public void expectBrief() {
    watcher.expectBrief();
  }

  @Override
  public void interrupt() {
    watcher.restart();
    state =
        switch (state) {
          case OPEN, WAS_OPEN -> State.WAS_OPEN;
          case CLOSED, WAS_CLOSED -> State.WAS_CLOSED;
        };
  }

  @Override
  public Optional<Evidence> evidence() {
    return watcher.evidence();
  }

  @Override
  public @Nullable String held() {
    return state == State.CLOSED ? Gesture.EYES_CLOSED : null;
  }
}
