package org.volition.contracts.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How strongly a detector sees its gesture: it reports one when the value passes the threshold.
 *
 * @param value the detector's score now, on a scale of its own
 * @param threshold the score that a gesture must pass
 * @param waitSeconds how long the person must still rest before a gesture counts again; absent when
 *     one would count now
 * @param without its electrodes that are bad now, and that it does without as the others suffice;
 *     absent when there are none
 */
public record Evidence(
    double value, double threshold, @Nullable Double waitSeconds, @Nullable List<String> without) {
  /** That of a detector which reads all its electrodes. */
  public Evidence(double value, double threshold, @Nullable Double waitSeconds) {
    this(value, threshold, waitSeconds, null);
  }

  /** Whether the detector goes on although this electrode is bad. */
  public boolean doesWithout(String electrode) {
    return without != null && without.contains(electrode);
  }
}
