package org.volition.decision.lock;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Epoch;

/**
 * The state of the {@link Lock}.
 *
 * @param attempt that is under way
 * @param message what came of the last one
 */
public record LockState(Vault vault, @Nullable Attempt attempt, @Nullable Message message) {
  /** What a person is told. None says which window was wrong. */
  public enum Message {
    RIGHT,
    WRONG,
    CANCELLED,
    BAD_SIGNAL,
    LOCKED_OUT,
    NOT_ENROLLED,
    ENROLLED,
    TOO_SIMPLE,
    NOT_THE_SAME
  }

  /**
   * All that is kept of a password.
   *
   * @param seconds of each window
   * @param tries begun since the last success
   * @param lockedUntil when a lockout ends
   */
  public record Vault(
      @Nullable String hash, List<Double> seconds, int tries, @Nullable Instant lockedUntil) {
    static final Vault EMPTY = new Vault(null, List.of(), 0, null);

    Vault cleared() {
      return new Vault(hash, seconds, 0, null);
    }
  }

  /**
   * A password being performed. It is never stored or shown.
   *
   * @param start of the first window, in seconds of the signal
   * @param seconds of each window; an enrolment has them twice
   * @param seen the state of each window that has ended
   * @param epochs of the current window
   * @param before the vault before this was counted as a try
   */
  public record Attempt(
      boolean enrolling,
      double start,
      List<Double> seconds,
      List<String> seen,
      List<Epoch> epochs,
      Vault before) {
    double windowStart() {
      return start + seconds.stream().limit(seen.size()).mapToDouble(Double::doubleValue).sum();
    }
  }

  public LockState withoutAttempt() {
    return new LockState(vault, null, message);
  }
}
