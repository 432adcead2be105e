package org.volition.dsp.detector;

import java.util.List;
import java.util.Set;

/**
 * A method that tries every electrode that might serve, and keeps those that do in calibration. In
 * its lessons, a bad electrode is NaN in its own rows only.
 *
 * @param <P> what it learns of a person
 */
public interface ChoosingMethod<P> extends Method<P> {
  /** The electrodes that are worth trying, in place of its family's. */
  List<String> sites();

  /** Held gestures during which its detector pauses, besides those that mask its whole family. */
  default Set<String> maskedBy() {
    return Set.of();
  }

  /**
   * Picks the electrodes that {@link #learn} will be given.
   *
   * @return their positions in the lesson: at least one, and at most {@link #maxElectrodes}
   * @throws BadInputException if none will do
   */
  List<Integer> choose(Lesson lesson);
}
