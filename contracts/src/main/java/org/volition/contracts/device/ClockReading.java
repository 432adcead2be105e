package org.volition.contracts.device;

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
}
