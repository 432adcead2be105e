package org.volition.contracts.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.calibration.Skipped;

/**
 * How a profile came about.
 *
 * @param purpose the id of the application that it was calibrated for, or {@code best-gesture}
 * @param basedOn the id of the stored profile that a lesson was added to, or that was checked
 * @param skipped the gestures that were not tried, or could not be learned
 * @param check what the check found that made it, if one did
 */
public record Origin(
    @Nullable String purpose,
    @Nullable String basedOn,
    List<Skipped> skipped,
    @Nullable List<CheckResult> check) {
  /** This origin with another purpose. */
  public Origin meantFor(String application) {
    return new Origin(application, basedOn, skipped, check);
  }

  /**
   * How one detector did in a check.
   *
   * @param family what it detects, which is also the id of its lesson
   * @param cued how many times its gestures were cued
   * @param found how many of those times they were found
   * @param falseCommands how many times they were reported without a cue
   * @param fits whether it did well enough to go on with
   * @param adapted whether the new profile has other parameters for it
   */
  public record CheckResult(
      String family, int cued, int found, int falseCommands, boolean fits, boolean adapted) {}
}
