package org.volition.dsp.closure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;
import org.volition.dsp.detector.Detector;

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
  public @Nullable Gesture accept(double[] eeg, double time) {
    if (!watcher.sees(eeg, state != State.OPEN)) {
      return null;
    }
    State before = state;
    state = before == State.OPEN ? State.CLOSED : State.OPEN;
    double began = Math.max(0, time - watcher.delaySeconds());
    return switch (before) {
      case OPEN -> new Gesture(Gesture.EYES_CLOSED, time, began);
      case CLOSED, WAS_CLOSED -> new Gesture(Gesture.EYES_OPEN, time, began);
      case WAS_OPEN -> null;
    };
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
  public Optional<String> held() {
    return state == State.CLOSED ? Optional.of(Gesture.EYES_CLOSED) : Optional.empty();
  }
}
