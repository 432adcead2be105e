package org.volition.simulator.person;

import java.util.List;
import java.util.Random;

/**
 * An electrode of the synthetic person, and how strongly it picks up each part of the signal.
 *
 * @param frontal the rhythms of effort
 * @param right microvolts for each degree of gaze
 * @param muscle the muscles of the jaw and neck
 * @param brow the muscle of the forehead
 * @param skin the slow waves of skin that moves under the electrode
 */
record Site(
    String label,
    double brain,
    double alpha,
    double frontal,
    double lid,
    double right,
    double up,
    double muscle,
    double brow,
    double skin) {
  static final List<Site> SCALP =
      List.of(
          new Site("Fp1", 1, 0.3, 1, 1, -1, 4, 0.6, 1, 0.6),
          new Site("O1", 1, 0.6, 0.2, 0.06, 0, 0, 0.25, 0.08, 0.02),
          new Site("O2", 1, 1, 0.2, 0.06, 0, 0, 0.25, 0.08, 0.02),
          new Site("Fz", 1, 0.3, 1, 0.3, 0, 1, 0.3, 0.4, 0.15),
          new Site("F8", 1, 0.25, 0.9, 0.3, 4, 1, 1, 0.5, 0.2));

  static final List<Site> BIPOLAR =
      List.of(
          new Site("HEOG", 0.5, 0.03, 0.1, 0.05, 14, 0.5, 0.7, 0.3, 0.05),
          new Site("VEOG", 0.6, 0.05, 0.2, 1.6, 0.5, 11, 0.4, 0.9, 0.5));

  static final List<Site> SIX =
      List.of(
          new Site("E1", 0.6, 0.1, 0.3, 0.6, -1, 3.5, 0.4, 0.9, 0.5),
          new Site("E2", 0.6, 0.1, 0.3, 0.6, 1, 3.5, 0.4, 0.9, 0.5),
          new Site("E3", 0.4, 0.05, 0.1, -0.2, -1, -2, 0.5, 0.1, 0.03),
          new Site("E4", 0.4, 0.05, 0.1, -0.2, 1, -2, 0.5, 0.1, 0.03),
          new Site("E5", 0.5, 0.05, 0.1, 0.05, -7, 0, 0.8, 0.2, 0.05),
          new Site("E6", 0.5, 0.05, 0.1, 0.05, 7, 0, 0.8, 0.2, 0.05));

  /**
   * A Muse's reference is on the forehead. So whatever the eyes and brows do shows upside down
   * behind the ears, and nearly cancels at AF7 and AF8.
   */
  static final List<Site> MUSE =
      List.of(
          new Site("TP9", 0.9, 0.3, 0.5, -2, -2, -7, 1, 0.8, -0.6),
          new Site("AF7", 0.6, 0.06, 0.3, 0.45, -4, 1.5, 0.5, 1, 0.4),
          new Site("AF8", 0.6, 0.06, 0.3, 0.45, 4, 1.5, 0.5, 1, 0.4),
          new Site("TP10", 0.9, 0.3, 0.5, -2, 2, -7, 1, 0.8, -0.6));

  static final List<Site> MINDWAVE =
      List.of(new Site("Fp1", 1.5, 0.15, 1, 2.3, -2, 8, 0.6, 1, 0.7));

  /** An OpenBCI board records with the opposite sign, so closing the eyes goes down. */
  static final List<Site> CYTON =
      List.of(
          new Site("Fp1", 1.5, 0.15, 1, -2.5, 2, -8, 0.6, 1, -1),
          new Site("Fp2", 1.5, 0.15, 1, -2.5, -2, -8, 0.6, 1, -1),
          new Site("O1", 1.2, 0.7, 0.2, -0.35, 0, -1, 0.3, 0.1, -0.05),
          new Site("O2", 1.2, 0.7, 0.2, -0.35, 0, -1, 0.3, 0.1, -0.05));

  /** This site in one sitting. A headset never sits twice on the same spot of each muscle. */
  Site placed(Random random) {
    return new Site(
        label,
        brain,
        alpha,
        frontal,
        lid,
        right,
        up,
        Habits.vary(random, muscle, 0.25),
        Habits.vary(random, brow, 0.25),
        skin);
  }
}
