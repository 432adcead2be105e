package org.volition.contracts.device;

import java.time.Duration;
import java.time.Instant;

/**
 * What a session wants of its device.
 *
 * @param epoch grows each time a decision instance takes the session over
 * @param sequence grows with each command of an epoch
 * @param expiresAt after this the command must not act
 * @param leased whether the device may stay on only while further leased commands come
 * @param onset the signal time of the gesture or frame behind it, in seconds
 */
public record Command(
    long epoch, long sequence, Instant expiresAt, Action action, boolean leased, double onset) {
  /** How long a switch's command lives, from the acquisition of its newest sample. */
  public static final Duration LIFETIME = Duration.ofSeconds(5);
}
