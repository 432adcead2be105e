package org.volition.dsp.detector;

import org.volition.contracts.session.Profile;
import org.volition.dsp.frontend.Tap;

/**
 * One way of detecting a family of gestures.
 *
 * @param <P> what it learns of a person: a record, which is stored in the profile as JSON
 */
public interface Method<P> {
  /** The outcome of a calibration. Cross-validation adds to its verdict, and may lower it. */
  record Learned<P>(P parameters, Profile.Verdict verdict) {
    /** With the rating good, and no advice. */
    public static <P> Learned<P> of(P parameters) {
      return new Learned<>(parameters, Profile.Verdict.of(Profile.Rating.GOOD, null, ""));
    }
  }

  /** The name in profiles and on the command line. */
  String id();

  /** How many of the family's electrodes it reads at most. */
  int maxElectrodes();

  Tap tap();

  /** Refuses a sampling rate that is too low for it, with the reason. */
  default void checkRate(double rate) {}

  Class<P> parameterType();

  /**
   * Calibrates.
   *
   * @throws BadInputException if the calibration lacks the cues or the good signal that the method
   *     needs
   */
  Learned<P> learn(Lesson lesson);

  /**
   * The parameters for today, given a short check that has a few cues of each gesture and some
   * quiet. The check has the electrodes that the earlier parameters were learned on.
   */
  default P adapt(P earlier, Lesson check) {
    return earlier;
  }

  /** Whether its detector follows {@link Detector#setSensitivity}. */
  default boolean hasSensitivity() {
    return false;
  }

  Detector start(P parameters, int electrodes);
}
