package org.volition.contracts.device;

import org.jspecify.annotations.Nullable;

/**
 * What became of a command, and the state of the device afterwards.
 *
 * @param onset the command's; for {@link Outcome#LAPSED}, that of the last one to act
 * @param on what the device last confirmed; absent when that is not known
 * @param fault why the device's last request failed, until one succeeds
 */
public record Report(
    Action action, double onset, Outcome outcome, @Nullable Boolean on, @Nullable String fault) {

  /** The fate of a command. */
  public enum Outcome {
    DONE,
    /** The device did not confirm it. */
    FAILED,
    /** It came too late. */
    EXPIRED,
    /** It, or a later one, had been seen before. */
    REPEATED,
    /** Another session holds the device. */
    NOT_OWNER,
    /** Too many commands were waiting for the device. */
    OVERFLOWED,
    /** No command: the lease ran out, and the watchdog switched the device off. */
    LAPSED
  }
}
