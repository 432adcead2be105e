package org.volition.decision.application;

import java.util.List;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.frame.Frame;

/**
 * A pure state machine from frames to wishes. Its only clock is the frames' own.
 *
 * @param <S> its states: records, which are stored as JSON
 */
public interface Application<S> {
  /** What is wanted of the device. The fields are those of a {@link Command}. */
  record Wish(Action action, boolean leased, double onset) {}

  /** The next state, and what to ask of the device on the way to it. */
  record Step<S>(S state, List<Wish> wishes) {}

  Class<S> stateType();

  S initial();

  Step<S> next(S state, Frame frame);

  /** Makes a state safe when the frames do not follow on: after a takeover, or in a new segment. */
  Step<S> resume(S state, double time);

  /** What to say every second while nothing changes. */
  Wish heartbeat(S state, double time);
}
