package org.volition.decision.calibration;

import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Frame;
import org.volition.decision.application.Application;
import org.volition.decision.application.Step;
import tools.jackson.databind.JsonNode;

/** The signal check, which decides nothing. */
public final class Monitor implements Application<Monitor.State> {
  /** Its only state. */
  public record State() {}

  @Override
  public Class<State> stateType() {
    return State.class;
  }

  @Override
  public State initial(@Nullable JsonNode memory) {
    return new State();
  }

  @Override
  public Step<State> next(State state, Frame frame) {
    return Step.to(state);
  }
}
