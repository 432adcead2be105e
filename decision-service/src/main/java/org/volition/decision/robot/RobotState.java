package org.volition.decision.robot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.decision.application.Leg;

/**
 * The state of the {@link Robot}.
 *
 * @param scan absent while it waits, or is still on its way to a target
 * @param facing the window whose direction it has turned to
 * @param leg that it is on now
 * @param plan the moves after that
 * @param probabilities of each direction, as of the last window that has ended
 * @param verdict of the last scan: {@code target-90} and the like, {@code no-target} or {@code
 *     bad-signal}
 * @param idleScans in a row that found no target
 */
public record RobotState(
    boolean waiting,
    @Nullable Scan scan,
    int facing,
    @Nullable Leg leg,
    List<Move> plan,
    List<Double> probabilities,
    @Nullable String verdict,
    int idleScans) {
  /** A way, and how far in metres or degrees. */
  public record Move(Leg.Way way, double amount) {}

  RobotState with(@Nullable Scan other) {
    return new RobotState(waiting, other, facing, leg, plan, probabilities, verdict, idleScans);
  }

  RobotState on(@Nullable Leg other, List<Move> rest) {
    return new RobotState(waiting, scan, facing, other, rest, probabilities, verdict, idleScans);
  }

  RobotState parked() {
    return new RobotState(true, null, 0, null, List.of(), probabilities, verdict, 0);
  }
}
