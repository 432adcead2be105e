package org.volition.decision.wheelchair;

import org.jspecify.annotations.Nullable;
import org.volition.decision.application.Leg;
import org.volition.decision.lock.LockState;

/**
 * The state of the {@link Wheelchair}.
 *
 * @param direction of the next drive
 * @param since the last thing that the person did, in seconds of the signal
 * @param leg that it is on now
 * @param held whether that lasts only while the gesture to drive does
 * @param asked whether an operator has asked for an attempt, which the next frame begins
 */
public record ChairState(
    boolean locked,
    Leg.Way direction,
    double since,
    @Nullable Leg leg,
    boolean held,
    LockState lock,
    boolean asked) {
  ChairState resting(boolean nowLocked, Leg.Way next, double time) {
    return new ChairState(nowLocked, next, time, null, false, lock, false);
  }

  ChairState on(Leg begun, boolean whileHeld) {
    return new ChairState(false, begun.way(), begun.began(), begun, whileHeld, lock, false);
  }

  ChairState with(LockState other) {
    return new ChairState(locked, direction, since, leg, held, other, false);
  }

  ChairState asking() {
    return new ChairState(locked, direction, since, leg, held, lock, true);
  }
}
