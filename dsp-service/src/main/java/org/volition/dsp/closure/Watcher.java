package org.volition.dsp.closure;

import java.util.Optional;
import org.volition.contracts.frame.Evidence;

/** A method's part in a {@link ClosureDetector}: it watches for the eyes to close, or to open. */
interface Watcher {
  /**
   * Takes a tick, and says whether the awaited change has now been seen.
   *
   * @param forOpening whether opening is awaited, and not closing
   */
  boolean sees(double[] eeg, boolean forOpening);

  /** How long before it was seen the last change began. */
  double delaySeconds();

  Optional<Evidence> evidence();

  /** Closures will be brief, so opening may be seen on less evidence. */
  default void expectBrief() {}

  /** Forgets the recent signal. */
  void restart();
}
