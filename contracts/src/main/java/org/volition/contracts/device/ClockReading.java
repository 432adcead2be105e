package org.volition.contracts.device;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How far a host's clock is ahead of the broker's. Its key is the service and the node, as in
 * {@code acquisition/local}.
 *
 * @param aheadMillis absent until it has been measured, and when the measurement is too rough
 */
public record ClockReading(@Nullable Long aheadMillis) {
  /** Beyond this between a source's host and its mover's, nothing moves. */
  public static final int MAX_SKEW_MILLIS = 100;

  public static final Duration PERIOD = Duration.ofSeconds(1);

  /** The readings of api-service come this often, as they also show that operators are in reach. */
  public static final Duration API_PERIOD = Duration.ofMillis(50);
}
