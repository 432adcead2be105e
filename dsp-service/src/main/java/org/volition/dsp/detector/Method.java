package org.volition.dsp.detector;

import org.volition.contracts.session.Profile;

/**
 * One way of detecting a family of gestures.
 *
 * @param <P> what it learns of a person: a record, which is stored in the profile as JSON
 */
public interface Method<P> {
  /** The outcome of a calibration. */
  record Learned<P>(P parameters, Profile.Verdict verdict) {}

  /** The name in profiles and on the command line. */
  String id();

  /** How many of the family's electrodes it reads at most. */
  int maxElectrodes();

  Class<P> parameterType();

  /**
   * Calibrates.
   *
   * @throws BadInputException if the lesson lacks what the method needs
   */
  Learned<P> learn(Lesson lesson);

  Detector start(P parameters, int electrodes);
}
