package org.volition.contracts.session;

import org.jspecify.annotations.Nullable;

/**
 * How a session's recording ended. One that is wanted goes on until it has this.
 *
 * @param reason why it failed
 */
public record RecordingEnd(State state, @Nullable String reason) {
  /** The kinds of ending. */
  public enum State {
    COMPLETE,
    /** What had been written is kept. */
    FAILED,
    ERASED
  }
}
