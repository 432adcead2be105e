package org.volition.decision.switching;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.device.Action;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.SwitchSettings;
import org.volition.contracts.session.SwitchSettings.Mode;
import org.volition.decision.application.Application;
import org.volition.decision.switching.SwitchState.Held;
import org.volition.decision.switching.SwitchState.Off;
import org.volition.decision.switching.SwitchState.On;
import org.volition.decision.switching.SwitchState.Timed;

/**
 * The alpha switch.
 *
 * <pre>
 * Off    eyes-closed → On, Held or Timed, by the mode
 * On     eyes-closed → Off
 * Held   eyes-open, bad signal, a takeover or the end → Off
 * Timed  eyes-closed → Timed, from the beginning;  its time, a takeover or the end → Off
 * </pre>
 *
 * <p>Held and Timed are leased, so the device goes off if the pipeline falls silent. On is not: a
 * reading lamp should outlast a restart.
 */
public final class Switch implements Application<SwitchState> {
  private final SwitchSettings settings;

  public Switch(SwitchSettings settings) {
    this.settings = settings;
  }

  @Override
  public Class<SwitchState> stateType() {
    return SwitchState.class;
  }

  @Override
  public SwitchState initial() {
    return new Off();
  }

  @Override
  public Step<SwitchState> next(SwitchState state, Frame frame) {
    Step<SwitchState> step = new Step<>(state, List.of());
    for (Gesture gesture : frame.gestures()) {
      step = timeOut(step, gesture.time());
      step = move(step, after(step.state(), gesture), gesture.time());
    }
    step = timeOut(step, frame.time());
    boolean released = step.state() instanceof Held && !frame.held().contains(Gesture.EYES_CLOSED);
    return released || (frame.last() && isLeased(step.state()))
        ? move(step, new Off(), frame.time())
        : step;
  }

  @Override
  public Step<SwitchState> resume(SwitchState state, double time) {
    return move(new Step<>(state, List.of()), isLeased(state) ? new Off() : state, time);
  }

  /** A switch that is meant to be off by itself says so again, in case the first word was lost. */
  @Override
  public Wish heartbeat(SwitchState state, double time) {
    boolean resting = state instanceof Off && settings.mode() != Mode.TOGGLE;
    return new Wish(resting ? Action.OFF : Action.KEEP, isLeased(state), time);
  }

  private SwitchState after(SwitchState state, Gesture gesture) {
    if (gesture.type().equals(Gesture.EYES_CLOSED)) {
      return switch (settings.mode()) {
        case TOGGLE -> state instanceof Off ? new On() : new Off();
        case HOLD -> new Held();
        case TIMED -> new Timed(gesture.time() + settings.seconds());
      };
    }
    return state instanceof Held && gesture.type().equals(Gesture.EYES_OPEN) ? new Off() : state;
  }

  private static Step<SwitchState> timeOut(Step<SwitchState> step, double time) {
    return step.state() instanceof Timed timed && timed.until() <= time
        ? move(step, new Off(), timed.until())
        : step;
  }

  /** Goes to {@code state}, and tells the device if that takes it on or off. */
  private static Step<SwitchState> move(Step<SwitchState> step, SwitchState state, double onset) {
    List<Wish> wishes = new ArrayList<>(step.wishes());
    boolean off = state instanceof Off;
    if (off != (step.state() instanceof Off)) {
      wishes.add(new Wish(off ? Action.OFF : Action.ON, isLeased(state), onset));
    }
    return new Step<>(state, wishes);
  }

  private static boolean isLeased(SwitchState state) {
    return state instanceof Held || state instanceof Timed;
  }
}
