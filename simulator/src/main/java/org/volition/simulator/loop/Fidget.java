package org.volition.simulator.loop;

import org.volition.contracts.signal.Cue;
import tools.jackson.databind.JsonNode;

/** A user who gives no command, but glances or turns their head every four seconds. */
public final class Fidget implements User {
  private static final double EVERY_SECONDS = 4;
  private static final double MOVEMENT_SECONDS = 1;

  private double dueAt = EVERY_SECONDS;

  @Override
  public void act(double time, JsonNode view, Self self) {
    if (time >= dueAt) {
      self.begin(Cue.EVERYDAY, MOVEMENT_SECONDS);
      dueAt += EVERY_SECONDS;
    }
  }
}
