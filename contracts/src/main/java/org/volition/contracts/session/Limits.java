package org.volition.contracts.session;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Motion;

/**
 * How fast a mover may go, and how quickly it gets there. It stops as fast as the device can.
 *
 * @param speed in metres a second
 * @param turn in degrees a second
 * @param rampSeconds from rest to either
 */
public record Limits(double speed, double turn, double rampSeconds) {
  public static final Limits USUAL = of(null, null, null);

  /** With the default for whatever is not given. */
  @JsonCreator
  public static Limits of(
      @JsonProperty("speed") @Nullable Double speed,
      @JsonProperty("turn") @Nullable Double turn,
      @JsonProperty("rampSeconds") @Nullable Double rampSeconds) {
    return new Limits(
        Bounds.of("speed", speed, 0.4, 0.05, Motion.MAX_SPEED),
        Bounds.of("turn", turn, 45, 10, 110),
        Bounds.of("rampSeconds", rampSeconds, 0.8, 0.3, 5));
  }
}
