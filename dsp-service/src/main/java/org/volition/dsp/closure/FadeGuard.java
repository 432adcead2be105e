package org.volition.dsp.closure;

import static org.volition.dsp.closure.Spectra.STEP_SECONDS;

/**
 * Keeps alpha that fades and returns within one long closure from switching twice. A fade cannot be
 * told from opening, so such a closure earns a wait, which only time without alpha pays off. A
 * brief closure earns none, and nor does steady alpha.
 */
final class FadeGuard {
  static final int BRIEF_SECONDS = 8;
  static final int MAX_SECONDS = 20;

  /** The share of fading in calibration up to which a person's alpha counts as steady. */
  static final double STEADY = 0.1;

  /** Seconds of wait for each second of closure, and each unit of fading beyond that. */
  private static final double WAIT_FOR_FADING = 20;

  /** The absence, in seconds, from which a recovery shows that this very closure is fading. */
  private static final double DEEP_ABSENCE = 0.3;

  /** Seconds of wait for each second of such absence that is made up. */
  private static final double WAIT_FOR_RECOVERY = 8;

  private final double waitPerStep;
  private double heldSeconds;
  private double waitSeconds;

  FadeGuard(double fading) {
    waitPerStep = WAIT_FOR_FADING * Math.max(0, fading - STEADY) * STEP_SECONDS;
  }

  /** A step of a closure, in which the summed absence of alpha went from one value to another. */
  void withAlpha(double absenceBefore, double absence) {
    heldSeconds += STEP_SECONDS;
    if (heldSeconds > BRIEF_SECONDS) {
      double recovery = absenceBefore > DEEP_ABSENCE ? Math.max(0, absenceBefore - absence) : 0;
      waitSeconds = Math.min(MAX_SECONDS, waitSeconds + waitPerStep + WAIT_FOR_RECOVERY * recovery);
    }
  }

  void withoutAlpha() {
    heldSeconds = 0;
    waitSeconds = Math.max(0, waitSeconds - STEP_SECONDS);
  }

  double waitSeconds() {
    return waitSeconds;
  }
}
